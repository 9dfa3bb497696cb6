import { expect, test } from 'vitest'
import { locator } from '../../main/shared/lines'
import { describeDiagnostic, describeExplanation } from '../../main/cli/describe'
import { printable } from '../../main/cli/text'

function describeError(code: string, culprit: string, more = {}) {
  const from = code.indexOf(culprit)
  const span = { from, to: from + culprit.length }
  const diagnostic = { severity: 'error', message: 'Wrong.', span, ...locator(code)(from) } as const
  return describeDiagnostic('a.sc', code, { ...diagnostic, ...more }).split('\n')
}

test('a diagnostic shows its line, its plain words and its lessons', () => {
  const more = { message: 'Found: String\nRequired: Int', plain: 'Try this.', lessons: ['a', 'b'] }
  expect(describeError('val a = 1\nval b: Int = "two"\n', '"two"', more)).toEqual([
    'a.sc:2:14: error: Found: String',
    '  Required: Int',
    '  2 | val b: Int = "two"',
    '    |              ^~~~~',
    '  Try this.',
    '  Lessons: a, b',
  ])
})

test('the marker stays in place after tabs and emoji', () => {
  expect(describeError('\t"😀" + oops', 'oops').at(-1)).toBe('    | \t       ^~~~')
})

test('of a very long line, only the part around the error is shown', () => {
  const [, code, marker] = describeError(`${'1 + '.repeat(500)}oops${' + 1'.repeat(500)}`, 'oops')
  expect(code!.length).toBeLessThan(200)
  expect(marker!.indexOf('^~~~')).toBe(code!.indexOf('oops'))
})

test('an explanation is drawn as a tree', () => {
  const step = (claim, status, ...steps) => ({ claim, status, why: `Why ${claim}.`, steps })
  const root = step('A', 'fails', step('B', 'holds', step('C', 'note')), step('D', 'fails'))
  const explanation = { topic: 'variance', line: 3, span: { from: 0, to: 1 }, root } as const
  expect(describeExplanation('a.sc', explanation).split('\n')).toEqual([
    'a.sc:3: variance',
    '  ✗ A',
    '  │ Why A.',
    '  ├─ ✓ B',
    '  │  │ Why B.',
    '  │  └─ • C',
    '  │       Why C.',
    '  └─ ✗ D',
    '       Why D.',
  ])
})

test('characters that a terminal obeys become visible ones', () => {
  expect(printable('\x1b[2J\x07\r\x9b\u202e\té\n')).toBe('␛[2J␇␍\uFFFD\uFFFD\té\n')
})
