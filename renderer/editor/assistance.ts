import {
  autocompletion,
  closeCompletion,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete'
import { syntaxTree } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { EditorView, hoverTooltip, type Tooltip } from '@codemirror/view'
import type { Completions, Hover } from '../../main/api/types'
import { appendHighlighted } from '../text/highlighted'
import { clampSpan } from './feedback'

/** Asks the compiler about the document as it is now. Null means that it has nothing to say. */
export interface Assistant {
  hover(offset: number): Promise<Hover | null>
  complete(offset: number, signal: AbortSignal): Promise<Completions | null>
}

export function assistance(assistant: Assistant): Extension {
  /** Whether the user asked with the keys for the list that is open or loading. */
  let asked = false
  return [
    hoverTooltip(
      (view, offset, side) =>
        typeTooltip(assistant, offset - (side < 0 ? 1 : 0), view.state.doc.length),
      {
        hideOnChange: true,
      },
    ),
    autocompletion({
      override: [
        (context) => {
          asked = context.explicit
          return completions(assistant, context)
        },
      ],
      // Enter takes only a selected completion. Until one is chosen, it stays a line break.
      selectOnOpen: false,
      defaultKeymap: false,
      icons: false,
    }),
    EditorView.updateListener.of(({ view, state, docChanged }) => {
      if (!asked) return
      const { head } = state.selection.main
      // Once the writer has typed past that name, Enter must be a line break again.
      asked = !docChanged || word.test(state.sliceDoc(Math.max(0, head - 1), head))
      if (asked) selectFirstCompletion(view)
      else closeCompletion(view)
    }),
  ]
}

/** Does nothing unless the list is open with nothing selected. */
export function selectFirstCompletion(view: EditorView): void {
  if (currentCompletions(view.state).length > 0 && selectedCompletionIndex(view.state) === null)
    view.dispatch({ effects: setSelectedCompletion(0) })
}

async function typeTooltip(
  assistant: Assistant,
  offset: number,
  length: number,
): Promise<Tooltip | null> {
  const hover = await assistant.hover(Math.max(0, offset))
  if (!hover) return null
  const { from, to } = clampSpan(hover.span, length)
  return {
    pos: from,
    end: to,
    above: true,
    create() {
      const dom = Object.assign(document.createElement('div'), { className: 'type-tooltip' })
      appendHighlighted(dom, hover.text)
      if (hover.doc) {
        const doc = { className: 'doc-comment', textContent: hover.doc }
        dom.append(Object.assign(document.createElement('p'), doc))
      }
      return { dom }
    },
  }
}

const word = /^[\p{L}\p{N}_$]*$/u

async function completions(
  assistant: Assistant,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  // Unless the user asks for the list, it opens only after a dot.
  if (!context.explicit && !followsSelection(context)) return null
  const abort = new AbortController()
  context.addEventListener('abort', () => abort.abort())
  const found = await assistant.complete(context.pos, abort.signal)
  if (!found) return null
  return {
    from: found.from,
    options: found.items.map(({ label, kind, detail }) => ({
      label,
      detail,
      type: kind,
      // Names before operators, which would otherwise sort first.
      boost: word.test(label) ? 0 : -1,
    })),
    validFor: word,
  }
}

function followsSelection(context: CompletionContext): boolean {
  const inside = syntaxTree(context.state).resolveInner(context.pos, -1).name
  if (inside === 'comment' || inside === 'string') return false
  return (
    context.matchBefore(/\.[\p{L}\p{N}_]*/u) !== null && context.matchBefore(/\b\d+\.\d*/) === null
  )
}
