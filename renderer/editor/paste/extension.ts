import { isolateHistory } from '@codemirror/commands'
import { StateEffect, StateField, type Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { cleanPaste } from './clean'

const cleaned = StateEffect.define<string[]>()

/** What the last edit changed, if that edit was the clean-up of a paste. */
export const pasteChanges = StateField.define<string[] | undefined>({
  create: () => undefined,
  update: (changes, { effects, docChanged }) =>
    effects.find((effect) => effect.is(cleaned))?.value ?? (docChanged ? undefined : changes),
})

/** The clean-up is an edit of its own, so that one undo gives the text as it was pasted. */
const cleaner = EditorView.updateListener.of(({ view, state, transactions }) => {
  const paste = transactions.at(-1)
  if (!paste?.isUserEvent('input.paste') || view.state.doc !== state.doc) return
  // The editor has one selection, so a paste is one range.
  paste.changes.iterChangedRanges((_from, _to, from, to) => {
    const { text, changes } = cleanPaste(state.doc.toString(), { from, to })
    if (changes.length === 0) return
    view.dispatch({
      changes: { from, to, insert: text },
      selection: { anchor: from + text.length },
      effects: cleaned.of(changes),
      annotations: isolateHistory.of('full'),
      scrollIntoView: true,
    })
  })
})

export const pasteCleanup: Extension = [pasteChanges, cleaner]
