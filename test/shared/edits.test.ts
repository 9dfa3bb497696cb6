import fc from 'fast-check'
import { expect, test } from 'vitest'
import { changedLines } from '../../main/shared/changed-lines'
import { applyEdits, canApply, insertedSpans, mapSpan } from '../../main/shared/edits'

const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), maxLength: 4 })

/** Kept, replaced and inserted pieces in turn, from which the right result is known. */
const edited = fc.array(fc.tuple(text, text, text), { maxLength: 5 }).map((pieces) => {
  let before = ''
  let after = ''
  const kept = []
  const edits = pieces.map(([stays, old, insert]) => {
    kept.push({ from: before.length + 1, to: before.length + 1 + stays.length })
    before += `<${stays}>${old}`
    after += `<${stays}>${insert}`
    return { from: before.length - old.length, to: before.length, insert }
  })
  return { before, after, kept, edits }
})

test('edits apply in any order, and spans follow their text', () => {
  fc.assert(
    fc.property(edited, ({ before, after, kept, edits }) => {
      const backwards = edits.toReversed()
      const inAfter = ({ from, to }) => after.slice(from, to)
      expect(canApply(before, backwards)).toBe(true)
      expect(applyEdits(before, backwards)).toBe(after)
      expect(insertedSpans(backwards).map(inAfter)).toEqual(edits.map(({ insert }) => insert))
      for (const span of kept)
        expect(inAfter(mapSpan(span, backwards))).toBe(before.slice(span.from, span.to))
    }),
    { seed: 19 },
  )
})

test('the changed lines turn the old text into the new', () => {
  fc.assert(
    fc.property(edited, ({ before, after, edits }) => {
      const lines = before.split('\n')
      for (const change of changedLines(before, edits).toReversed())
        expect(lines.splice(change.line - 1, change.before.length, ...change.after)).toEqual(
          change.before,
        )
      expect(lines.join('\n')).toBe(after)
    }),
    { seed: 19 },
  )
})

test('edits that overlap, or leave the text, cannot be applied', () => {
  const edit = (from: number, to: number) => ({ from, to, insert: 'x' })
  for (const edits of [[edit(0, 2), edit(1, 3)], [edit(2, 9)], [edit(-1, 1)], [edit(2, 1)]])
    expect(canApply('abcd', edits)).toBe(false)
})
