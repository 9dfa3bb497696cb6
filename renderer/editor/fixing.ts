import { isolateHistory } from '@codemirror/commands'
import { StateEffect, StateField, type TransactionSpec } from '@codemirror/state'
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view'
import { insertedSpans, type Edit } from '../../main/shared/edits'
import { tokenize } from '../../main/shared/lexer'
import type { Span } from '../../main/shared/spans'

const hole = '???'
const addHoles = StateEffect.define<Span[]>()
const holeMark = Decoration.mark({
  class: 'hole',
  attributes: { title: 'Only you know this value. Write it in place of ???.' },
})

/** Marks each `???` that a fix has left, for as long as it stands. */
export const holes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }) {
    const added = effects.flatMap((effect) => (effect.is(addHoles) ? effect.value : []))
    return marks.map(changes).update({
      add: added.map(({ from, to }) => holeMark.range(from, to)),
      filter: (from, to) => newDoc.sliceString(from, to) === hole,
    })
  },
  provide: (field) => EditorView.decorations.from(field),
})

/** One step in the undo history. It selects the first hole, or else goes to the end of the first edit. */
export function applyingFix(edits: readonly Edit[]): TransactionSpec {
  const changes = edits.toSorted((a, b) => a.from - b.from || a.to - b.to)
  const inserted = insertedSpans(changes)
  const found = inserted.flatMap((span, index) =>
    [...tokenize(changes[index]?.insert ?? '')]
      .filter(({ kind, text }) => kind === 'operator' && text === hole)
      .map(({ from }) => ({ from: span.from + from, to: span.from + from + hole.length })),
  )
  const [first] = found
  return {
    changes,
    selection: first ? { anchor: first.from, head: first.to } : { anchor: inserted[0]?.to ?? 0 },
    effects: addHoles.of(found),
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  }
}
