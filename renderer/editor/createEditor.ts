import { closeBrackets } from '@codemirror/autocomplete'
import { history, isolateHistory, undo } from '@codemirror/commands'
import { bracketMatching, indentOnInput } from '@codemirror/language'
import { Compartment, EditorState, type Extension } from '@codemirror/state'
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  lineNumbers,
  placeholder,
} from '@codemirror/view'
import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from 'solid-js'
import type { Feedback, ScalaVersion, Span } from '../../main/api/types'
import { annotations, setMarked } from './annotations'
import { assistance, type Assistant } from './assistance'
import { editsSinceFeedback, locate, showFeedback } from './feedback'
import { keys, type Actions } from './keys'
import { pasteChanges, pasteCleanup } from './paste/extension'
import { scala } from './scala/language'
import { theme } from './theme'
import './editor.css'

export interface EditorOptions {
  code: string
  /** The editor's accessible name. */
  label: string
  /** Id of the element that says how to leave the editor. */
  describedBy: string
  /** Shown while there is no code. */
  placeholder?: string
  version: Accessor<ScalaVersion>
  /** Read-only, and silent about types. */
  locked: Accessor<boolean>
  assistant: Assistant
  actions: Actions
}

/** Spans are those of the feedback on show: the editor moves them past the edits since. */
export interface Editor {
  element: HTMLElement
  code: Accessor<string>
  /** Undefined unless the editor has the focus. */
  caret: Accessor<number | undefined>
  /** The feedback must be for the code as it is now. */
  show(feedback: Feedback | undefined): void
  locate(span: Span): Span
  lineOf(span: Span): number
  mark(span: Span | undefined): void
  goTo(span: Span): void
  goToLine(line: number): void
  /** One step in the undo history. */
  replace(code: string): void
  /** What the clean-up of a paste changed, until the next edit. Code stands in backticks. */
  cleanedPaste: Accessor<string[] | undefined>
  /** Takes back the last edit, and takes the focus. */
  undo(): void
}

export function createEditor(options: EditorOptions): Editor {
  const settings = new Compartment()
  const configuration = (): Extension => [
    scala(options.version()),
    options.locked() ? EditorState.readOnly.of(true) : assistance(options.assistant),
  ]
  const view = new EditorView({
    doc: options.code,
    extensions: [
      settings.of(configuration()),
      keys(options.actions),
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      highlightActiveLine(),
      highlightSpecialChars({ addSpecialChars: /\u00a0/ }),
      EditorState.tabSize.of(2),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        'aria-label': options.label,
        'aria-describedby': options.describedBy,
      }),
      EditorView.updateListener.of((update) => {
        setState(update.state)
        setFocused(update.view.hasFocus)
      }),
      pasteCleanup,
      options.placeholder ? placeholder(options.placeholder) : [],
      editsSinceFeedback,
      annotations,
      theme,
    ],
  })
  const [state, setState] = createSignal(view.state)
  const [focused, setFocused] = createSignal(false)
  const doc = createMemo(() => state().doc)
  const code = createMemo(() => doc().toString())
  const caret = createMemo(() => (focused() ? state().selection.main.head : undefined))
  createEffect(
    on(configuration, (next) => view.dispatch({ effects: settings.reconfigure(next) }), {
      defer: true,
    }),
  )
  onCleanup(() => view.destroy())

  function select(anchor: number, head: number): void {
    view.focus()
    view.dispatch({
      selection: { anchor, head },
      effects: EditorView.scrollIntoView(anchor, { yMargin: 80 }),
    })
  }

  return {
    element: view.dom,
    code,
    caret,
    show: (feedback) =>
      view.dispatch(...showFeedback(view.state, feedback), { effects: setMarked.of(undefined) }),
    locate: (span) => locate(state(), span),
    lineOf: (span) => state().doc.lineAt(locate(state(), span).from).number,
    mark: (span) => view.dispatch({ effects: setMarked.of(span && locate(view.state, span)) }),
    goTo(span) {
      const { from } = locate(view.state, span)
      select(from, from)
    },
    goToLine(line) {
      const { from, to, text } = view.state.doc.line(Math.min(line, view.state.doc.lines))
      select(from + text.length - text.trimStart().length, to)
    },
    cleanedPaste: () => state().field(pasteChanges),
    undo() {
      view.focus()
      undo(view)
    },
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of('full'),
      }),
  }
}
