import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withPlainWords } from '../../../main/explain/plain'
import { kinds } from '../../../main/explain/plain/kinds'

function explained(message: string, code = '') {
  const diagnostic = { severity: 'error', line: 1, column: 1, span: { from: 0, to: 0 }, message }
  return withPlainWords({ scala: '3.9.0', diagnostics: [diagnostic] }, code)[0]
}

const mismatch = (found: string, required: string) => `Found:    ${found}\nRequired: ${required}`

test('an unknown message is left as it is', () => {
  expect(Object.keys(explained('The macro is displeased.')).sort()).toEqual([
    'column',
    'line',
    'message',
    'severity',
    'span',
  ])
})

test.each([
  ['("a : b)" : String)', 'Int', 'mismatch-text-for-number'],
  ['(2 : Int)', '(1 : Int)', 'type-mismatch'],
  ['List[Int => Int]', 'Boolean', 'type-mismatch'],
  ['Pair[Int, Int]', 'Pair[String, Int]', 'mismatch-type-arguments'],
  ['Pair[Int, Int]', 'Pair[Int, Any]', 'mismatch-invariant'],
  ['Array[Int]', 'Array[? <: AnyRef]', 'mismatch-type-arguments'],
])('%s for %s is a %s', (found, required, kind) => {
  expect(explained(mismatch(found, required), 'class Pair[+A, B]').kind).toBe(kind)
})

test('a name cannot break out of its backticks, or be taken for a placeholder', () => {
  expect(explained('Not found: `{implicit}$&`').plain).toContain('named `{implicit}$&` is')
})

test('a huge message gets short words', () => {
  const huge = `${'List['.repeat(100)}Int${']'.repeat(100)}`
  const { kind, plain } = explained(`${mismatch(huge, 'Int')}\n${'note '.repeat(1e6)}`)
  expect(kind).toBe('type-mismatch')
  expect(plain.length).toBeLessThan(300)
})

test('words are whole for any pair of types', () => {
  const pieces = ['List', 'Int', 'a.B', '[', ']', '(', ')', ' => ', ' : ', ', ', '"', '`', '.type']
  const type = fc.array(fc.constantFrom(...pieces)).map((parts) => `A${parts.join('')}`)
  fc.assert(
    fc.property(type, type, (found, required) => {
      const { plain } = explained(mismatch(found, required))
      expect(plain.split('`').length % 2).toBe(1)
      expect(plain).not.toMatch(/undefined|\{\w+\}/)
    }),
    { seed: 1 },
  )
})

test('each name in a sentence is one that its kind can capture', () => {
  const common = ['found', 'required', 'implicit', 'using', 'splat']
  const captured = ({ when }) =>
    when.flatMap((one) => (one instanceof RegExp ? [one] : Object.values(one))).join(' ')
  const strays = kinds
    .filter(({ when }) => !when.some((one) => one.where))
    .flatMap((entry) =>
      [
        ...[entry, ...entry.when]
          .flatMap(({ plain = [] }) => plain)
          .join(' ')
          .matchAll(/\{(\w+)\}/g),
      ]
        .filter(([, name]) => !common.includes(name) && !captured(entry).includes(`?<${name}>`))
        .map(([, name]) => `${entry.kind}: ${name}`),
    )
  expect(strays).toEqual([])
})
