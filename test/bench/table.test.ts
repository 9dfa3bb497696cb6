import { expect, test } from 'vitest'
import { toMarkdown } from '../../scripts/bench/table'

test('a target is met only if every figure meets it before rounding', () => {
  const row = (values, target) => ({ measure: 'M', unit: 'ms', values, ...target })
  const rows = [
    row([1, 120], { atMost: 120 }),
    row([1, 120.4], { atMost: 120 }),
    row([1, 2], { atLeast: 40 }),
    row([1, NaN], { atMost: 120 }),
    row([1, 2]),
  ]
  expect(toMarkdown({ columns: ['A', 'B'], rows }).split('\n')).toEqual([
    '|  | A | B | Target | Met |',
    '|---|---|---|---|---|',
    '| M | 1 ms | 120 ms | at most 120 ms | yes |',
    '| M | 1 ms | 120 ms | at most 120 ms | **not for B** |',
    '| M | 1 ms | 2 ms | at least 40 ms | **no** |',
    '| M | 1 ms | not measured | at most 120 ms | unknown |',
    '| M | 1 ms | 2 ms |  |  |',
  ])
})
