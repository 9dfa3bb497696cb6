import fc from 'fast-check'
import { expect, test } from 'vitest'
import { difference } from '../../../renderer/exercise/difference'

const text = (lines) => lines.map(({ pieces }) => pieces.map((piece) => piece.text).join(''))
const changed = (lines) =>
  lines.flatMap(({ pieces }) => pieces.filter((piece) => piece.changed).map((piece) => piece.text))

test('the lines that differ are set apart, with the words that differ marked', () => {
  const [first, second, ...rest] = difference('class A\nval n = 1', 'class A\nvar n = 1\n')
  expect([first.same, text(first.model), second.same, rest]).toEqual([true, ['class A'], false, []])
  expect([changed(second.yours), changed(second.model)]).toEqual([['val'], ['var']])
})

test('spaces at the ends of lines are no difference', () => {
  expect(difference('class A  \r\nclass B\n\n', 'class A\nclass B')).toMatchObject([{ same: true }])
})

test('both answers are shown whole, and what is called the same is the same', () => {
  const line = fc.constantFrom('', 'class A', '  val n = 1', '/* 🐈', '*/ }', '"""', 'def f = "é"')
  const code = fc.array(line, { maxLength: 8 }).map((lines) => lines.join('\n'))
  fc.assert(
    fc.property(code, code, (yours, model) => {
      const sections = difference(yours, model)
      expect(text(sections.flatMap((one) => one.yours)).join('\n')).toBe(yours.trimEnd())
      expect(text(sections.flatMap((one) => one.model)).join('\n')).toBe(model.trimEnd())
      for (const one of sections.filter(({ same }) => same))
        expect(text(one.yours)).toEqual(text(one.model))
    }),
    { seed: 8, numRuns: 200 },
  )
})
