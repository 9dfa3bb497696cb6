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
import type { Feedback, LineValue, ScalaVersion, Span } from '../../main/api/types'
import { editBetween, type Edit } from '../../main/shared/edits'
import { annotations, setMarked } from './annotations'
import { assistance, type Assistant } from './assistance'
import { caretInSight, scrollPaneTo, stopFollowingCaret } from './caret'
import { discardsAll } from './discard'
import { editsSinceFeedback, locate, showFeedback } from './feedback'
import { applyingFix, holes } from './fixing'
import { keys, type Actions } from './keys'
import { pasteChanges, pasteCleanup } from './paste/extension'
import { scala } from './scala/language'
import { closePairs } from './scala/pairs'
import { theme } from './theme'
import { typingOverSelection } from './typing-over'
import { lineValues, setValues } from './values'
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
  /** Makes the editor read-only, and turns off hovers and completions. */
  locked: Accessor<boolean>
  assistant: Assistant
  actions: Actions
  /** Called with the old code when one edit replaces all of it, as Reset or a paste does. */
  onDiscard?(code: string): void
}

/** The spans that it takes refer to the shown feedback. It adjusts them for later edits. */
export interface Editor {
  element: HTMLElement
  code: Accessor<string>
  /** Undefined unless the editor has the focus. */
  caret: Accessor<number | undefined>
  /** In the code as it is now. It is empty at a caret, and outlasts the focus. */
  selection(): Span
  /** The feedback must be for the code as it is now. */
  show(feedback: Feedback | undefined): void
  /** Shows values beside their lines. They must be for the code as it is now. */
  showValues(values: readonly LineValue[]): void
  locate(span: Span): Span
  lineOf(span: Span): number
  /** Marks code, and scrolls the editor's own pane to it. The page stays where it is. */
  mark(span: Span | undefined): void
  /** Marks code, and scrolls the page to it too, unless that could hide the keyboard's focus. */
  reveal(span: Span | undefined): void
  /** Marks code, and puts the caret at its start. */
  goTo(span: Span): void
  goToLine(line: number): void
  /** One step in the undo history. */
  replace(code: string): void
  /** As `replace`, but it changes only the part that differs, so the cursor and the view stay. */
  follow(code: string): void
  /** One step in the undo history. It takes the focus, and selects a `???` that the edits leave. */
  applyEdits(edits: readonly Edit[]): void
  /** What the clean-up of a paste changed, until the next edit. Code stands in backticks. */
  cleanedPaste: Accessor<string[] | undefined>
  focus(): void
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
      closePairs,
      typingOverSelection,
      caretInSight,
      highlightActiveLine(),
      highlightSpecialChars({ addSpecialChars: /\u00a0/ }),
      EditorState.tabSize.of(2),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        'aria-label': options.label,
        'aria-describedby': options.describedBy,
        // It takes the focus anyway. This tells access checkers that the keys can scroll the pane.
        tabindex: '0',
      }),
      EditorView.updateListener.of((update) => {
        if (discardsAll(update)) options.onDiscard?.(update.startState.doc.toString())
        setState(update.state)
        setFocused(update.view.hasFocus)
      }),
      pasteCleanup,
      options.placeholder ? placeholder(options.placeholder) : [],
      editsSinceFeedback,
      annotations,
      lineValues,
      holes,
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

  function mark(span: Span | undefined): Span | undefined {
    const marked = span && locate(view.state, span)
    view.dispatch({ effects: setMarked.of(marked) })
    if (!marked) return undefined
    stopFollowingCaret(view)
    scrollPaneTo(view, marked.from)
    return marked
  }

  return {
    element: view.dom,
    code,
    caret,
    selection: () => ({ from: view.state.selection.main.from, to: view.state.selection.main.to }),
    show: (feedback) =>
      view.dispatch(...showFeedback(view.state, feedback), { effects: setMarked.of(undefined) }),
    showValues: (values) => view.dispatch({ effects: setValues.of(values) }),
    locate: (span) => locate(state(), span),
    lineOf: (span) => state().doc.lineAt(locate(state(), span).from).number,
    mark,
    reveal(span) {
      const marked = mark(span)
      if (marked && !document.activeElement?.matches(':focus-visible'))
        view.dispatch({ effects: EditorView.scrollIntoView(marked.from, { yMargin: 40 }) })
    },
    goTo(span) {
      mark(span)
      const { from } = locate(view.state, span)
      select(from, from)
    },
    goToLine(line) {
      const { from, to, text } = view.state.doc.line(Math.min(line, view.state.doc.lines))
      select(from + text.length - text.trimStart().length, to)
    },
    applyEdits(edits) {
      view.focus()
      view.dispatch(applyingFix(edits))
    },
    cleanedPaste: () => state().field(pasteChanges),
    focus: () => view.focus(),
    undo() {
      view.focus()
      undo(view)
    },
    follow: (next) =>
      view.dispatch({
        changes: editBetween(view.state.doc.toString(), next),
        annotations: isolateHistory.of('full'),
      }),
    replace: (insert) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert },
        annotations: isolateHistory.of('full'),
      }),
  }
}
