import { expect, test } from 'vitest'
import { nextReviewAt } from '../../main/progress/reviews'

const hour = (count) => new Date(Date.UTC(2026, 0, 1, count)).toISOString()
const right = (count) => ({ right: true, at: hour(count) })
const wrong = (count) => ({ right: false, at: hour(count) })

test.each([
  ['an hour after the miss', undefined, hour(1)],
  ['two days after a right answer', [right(2)], hour(50)],
  ['a week after the second', [right(2), right(50)], hour(218)],
  ['never after the third', [right(2), right(50), right(218)], undefined],
  ['an hour after another miss', [right(2), right(50), wrong(60)], hour(61)],
  ['no later for a right answer ahead of time', [right(2), right(3)], hour(50)],
  ['the same whatever the order of merged answers', [right(50), right(2), right(2)], hour(218)],
])('a wrong prediction comes back %s', (_, reviews, expected) => {
  expect(nextReviewAt({ choice: 'Compiles', ...wrong(0), reviews })).toBe(expected)
})

test('a right prediction never comes back, and one with an unreadable time is due', () => {
  expect(nextReviewAt({ choice: 'Compiles', ...right(0) })).toBeUndefined()
  expect(nextReviewAt({ choice: 'Compiles', right: false, at: 'once' })).toMatch(/^1970/)
})
