import { expect, test } from 'vitest'
import { sequenceThrough } from '../../../renderer/course/sequence'

const homework = { id: 'week', title: 'Week 1', lessons: ['d', 'gone', 'c'].map((id) => ({ id })) }
const tutorWith = ({ track, done = '' }) => ({
  course: {
    path: { id: 'path', lessons: ['a', 'c', 'e'] },
    tracks: [{ id: 'short', lessons: ['b', 'd'] }],
  },
  lessons: new Map([...'abcde'].map((id) => [id, { id }])),
  learner: {
    preferences: () => ({ track }),
    assignments: { all: () => [homework] },
    standing: (id) => (done.includes(id) ? 'done' : 'new'),
  },
})

test.each([
  ['the followed track', { track: 'short' }, 'd', 'bd'],
  ['the followed path', { track: 'path' }, 'a', 'ace'],
  ['an unfinished assignment before the path', { track: 'path' }, 'c', 'dc'],
  ['the course, off that track', { track: 'short' }, 'a', 'abcde'],
  ['the course, if no track is followed', {}, 'b', 'abcde'],
  ['the assignment that was opened', { track: 'short', cameFrom: 'week' }, 'd', 'dc'],
  ['an assignment that is not finished', { done: 'c' }, 'c', 'dc'],
  ['the course, past a finished assignment', { done: 'cd' }, 'c', 'abcde'],
  ['an assignment that was finished just now', { done: 'cd', cameFrom: 'week' }, 'c', 'dc'],
])('the keys move through %s', (_, learner, lesson, expected) => {
  const { lessons } = sequenceThrough(tutorWith(learner), lesson, learner.cameFrom)
  expect(lessons.join('')).toBe(expected)
})
