import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nestedPast } from '../../main/typechecker/nesting'

test('the first bracket that lies too deep is found', () => {
  expect(nestedPast(2, 'f(a[B], { c })')).toBeUndefined()
  expect(nestedPast(2, 'f(a[B], { c(1) })')).toBe(11)
  expect(nestedPast(2, ')))(((')).toBe(5)
})

test('brackets in strings, characters and comments do not count', () => {
  const inner = fc.string({ unit: fc.constantFrom(...'([{)]} a') })
  const quiet = fc.oneof(
    inner.map((text) => `"${text}\\"${text}"`),
    inner.map((text) => `"""${text}"\n${text} """`),
    inner.map((text) => `// ${text}"\n`),
    inner.map((text) => `/* ${text}\n${text} */`),
    fc.constantFrom("'('", "'\"'", "'\\''", '""'),
  )
  const property = fc.property(fc.array(quiet), (pieces) => {
    const code = `(${pieces.join(' ')} (`
    expect(nestedPast(1, code)).toBe(code.length - 1)
  })
  fc.assert(property, { seed: 10 })
})

test('the code in a splice counts, and a comment within a comment does not', () => {
  expect(nestedPast(2, 's"${f((a))}"')).toBe(6)
  expect(nestedPast(1, '/* /* */ (( */ `((` ()')).toBeUndefined()
})
