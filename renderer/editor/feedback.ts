import { setDiagnostics, type Diagnostic as LintDiagnostic } from '@codemirror/lint'
import {
  ChangeSet,
  StateEffect,
  StateField,
  type ChangeDesc,
  type EditorState,
  type TransactionSpec,
} from '@codemirror/state'
import type { Diagnostic, Feedback, Span } from '../../main/api/types'
import { appendWithCode } from '../text/backticks'

export const setFeedback = StateEffect.define<Feedback | undefined>()

/** The edits made since the feedback on show was computed. */
export const editsSinceFeedback = StateField.define<ChangeDesc>({
  create: (state) => ChangeSet.empty(state.doc.length).desc,
  update(edits, transaction) {
    if (transaction.effects.some((effect) => effect.is(setFeedback)))
      return ChangeSet.empty(transaction.newDoc.length).desc
    return transaction.docChanged ? edits.composeDesc(transaction.changes.desc) : edits
  },
})

/** Shows feedback on the document as it is now. Later edits move it along. */
export function showFeedback(state: EditorState, feedback?: Feedback): TransactionSpec[] {
  const diagnostics = (feedback?.diagnostics ?? []).map((each) =>
    toLintDiagnostic(each, state.doc.length),
  )
  return [{ effects: setFeedback.of(feedback) }, setDiagnostics(state, diagnostics)]
}

/** Where a span of the feedback on show stands after the edits since. */
export function locate(state: EditorState, span: Span): Span {
  const edits = state.field(editsSinceFeedback)
  const { from, to } = clampSpan(span, edits.length)
  const start = edits.mapPos(from, 1)
  const end = edits.mapPos(to, -1)
  return { from: Math.min(start, end), to: end }
}

export function clampSpan({ from, to }: Span, length: number): Span {
  return { from: Math.min(from, length), to: Math.min(Math.max(from, to), length) }
}

function toLintDiagnostic(
  { span, severity, message, plain }: Diagnostic,
  length: number,
): LintDiagnostic {
  return {
    ...clampSpan(span, length),
    severity,
    message,
    renderMessage() {
      const box = document.createElement('div')
      if (plain) appendWithCode(box.appendChild(document.createElement('p')), plain)
      box.appendChild(document.createElement('pre')).textContent = message
      return box
    },
  }
}
