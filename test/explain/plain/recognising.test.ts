import { expect, test } from 'vitest'
import { withPlainWords } from '../../../main/explain/plain'
import { kinds } from '../../../main/explain/plain/kinds'

function explained(message: string, code = '') {
  const diagnostic = { severity: 'error', line: 1, column: 1, span: { from: 0, to: 0 }, message }
  return withPlainWords({ scala: '3.9.0', diagnostics: [diagnostic] }, code)[0]
}

test('an unknown message is left as it is', () => {
  expect(Object.keys(explained('The macro is displeased.')).sort()).toEqual([
    'column',
    'line',
    'message',
    'severity',
    'span',
  ])
})

test('a name cannot break out of its backticks, or be taken for a placeholder', () => {
  expect(explained('`{implicit}$&` is already defined as value a').plain).toContain(
    '`{implicit}$&`',
  )
})

test('a huge message gets short words', () => {
  const { kind, plain } = explained(
    `${'a'.repeat(1000)} is already defined as value a\n${'note '.repeat(1e6)}`,
  )
  expect(kind).toBe('already-defined')
  expect(plain.length).toBeLessThan(300)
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
