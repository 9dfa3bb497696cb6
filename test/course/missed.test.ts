import { expect, test } from 'vitest'
import { missedPrediction } from '../../main/course'
import { miniature } from './miniature'

const { course } = miniature({
  'lesson.md': [
    ['scala: [2.13]', 'scala: [2.13, 3]'],
    ['//| compiles', '//| compiles (2.13)\n//| fails (3): Found'],
  ],
})
const versionOf = (made) => missedPrediction(course, 'kennel', 'legs', made)?.scala

test('a miss comes back in its own version, or else in one where the choice is wrong', () => {
  expect(versionOf({ choice: 'Does not compile', scala: '3' })).toBe('3')
  expect(versionOf({ choice: 'Does not compile' })).toBe('2.13')
  expect(versionOf({ choice: 'Compiles' })).toBe('3')
})

test('a prediction that is gone, or whose lesson is malformed, does not come back', () => {
  const made = { choice: 'Does not compile' }
  expect(missedPrediction(course, 'kennel', 'tails', made)).toBeUndefined()
  const broken = miniature({ 'exercise.md': null }).course
  expect(missedPrediction(broken, 'kennel', 'legs', made)).toBeUndefined()
})
