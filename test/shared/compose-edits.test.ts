import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyEdits, canApply, composeEdits, type Edit } from '../../main/shared/edits'

const changes = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.string({ maxLength: 3 })))

/** Each change is the gap before an edit, the length that it replaces, and its new text. */
function editsOf(text: string, made: [number, number, string][]): Edit[] {
  let end = 0
  return made
    .map(([gap, length, insert]) => ({ from: (end += gap), to: (end += length), insert }))
    .filter(({ to }) => to <= text.length)
}

test('composed edits do what the two rounds do', () => {
  const text = 'abcdefghijklmnopqrst'
  fc.assert(
    fc.property(changes, changes, (one, two) => {
      const first = editsOf(text, one)
      const between = applyEdits(text, first)
      const second = editsOf(between, two)
      const both = composeEdits(text, first, second)
      expect(canApply(text, both)).toBe(true)
      expect(applyEdits(text, both)).toBe(applyEdits(between, second))
    }),
    { seed: 19, numRuns: 500 },
  )
})
