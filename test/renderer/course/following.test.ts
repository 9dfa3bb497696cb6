import { expect, test } from 'vitest'
import { neighbourOf } from '../../../renderer/course/tracks/following'

const following = (track) => ({
  course: { tracks: [{ id: 'short', lessons: ['b', 'd'] }] },
  lessons: new Map(['a', 'b', 'c', 'd', 'e'].map((id) => [id, { id }])),
  learner: { preferences: () => ({ track }) },
})

test.each([
  ['short', 'b', 1, 'd'],
  ['short', 'd', -1, 'b'],
  ['short', 'd', 1, 'e'],
  ['short', 'c', 1, 'd'],
  ['', 'b', 1, 'c'],
  ['', 'e', 1, undefined],
  ['', 'unknown', 1, undefined],
] as const)('following "%s", from %s a step of %i leads to %s', (track, lesson, step, expected) => {
  expect(neighbourOf(following(track) as never, lesson, step)).toBe(expected)
})
