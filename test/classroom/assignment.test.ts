import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  assignmentFileName,
  makeAssignment,
  parseAssignment,
  writeAssignment,
} from '../../main/classroom/assignment'
import { removeAssignment, takeAssignment } from '../../main/progress/assignments'
import { miniature } from '../course/miniature'

const { course } = miniature()
const lessons = [{ id: 'kennel' }, { id: 'pack.own', title: 'Our own' }, { id: 'kennel' }]
const made = makeAssignment(course, {
  title: ' Week 1: é/ü? ',
  due: '2026-03-31',
  note: '',
  lessons,
})
const changed = (changes) => JSON.stringify({ ...JSON.parse(writeAssignment(made)), ...changes })

test('an assignment survives its file, with each lesson once and titled', () => {
  expect(parseAssignment(writeAssignment(made))).toEqual(made)
  expect(made.lessons).toEqual([{ id: 'kennel', title: 'Why no kennel?' }, lessons[1]])
  expect(assignmentFileName(made)).toBe('assignment-Week-1-é-ü.json')
})

test.each([
  [{ kind: 'typetutor-progress' }, 'it is not an assignment'],
  [{ format: 2, title: 7 }, 'newer release of the tutor (format 2)'],
  [{ due: '2026-02-30' }, 'its due date must be a day'],
  [{ id: '__proto__' }, 'its id must be letters'],
  [{ title: ' ' }, 'its title must not be empty'],
  [{ lessons: [] }, 'its lessons must not be empty'],
  [{ lessons: ['kennel'] }, 'its lessons.0 must be an object'],
  [{ lessons: Array(2001).fill(0) }, 'its lessons are too many (the limit is 2000)'],
  [{ id: 'a'.repeat(101) }, 'its id is too long (the limit is 100 characters)'],
  [{ title: 'a'.repeat(201) }, 'its title is too long (the limit is 200 characters)'],
  [{ lessons: [{ id: 'a'.repeat(201) }] }, 'its lessons.0.id is too long'],
])('a bad file is refused with the cause (%#)', (changes, cause) => {
  expect(() => parseAssignment(changed(changes))).toThrow(cause)
})

test('any value in any field is read, or refused with a clause', () => {
  const field = fc.constantFrom(
    'kind',
    'format',
    'id',
    'title',
    'note',
    'due',
    'lessons',
    'savedAt',
  )
  const property = fc.property(field, fc.jsonValue(), (name, value) => {
    let read
    try {
      read = parseAssignment(changed({ [name]: value }))
    } catch (error) {
      return void expect(error.message).toMatch(/^(it is |its \S+ (date )?must )/)
    }
    expect(parseAssignment(writeAssignment(read))).toEqual(read)
  })
  fc.assert(property, { seed: 9, numRuns: 400 })
})

test('a profile keeps the latest version of an assignment, and remembers a removal', () => {
  const progress = { lessons: {} }
  const take = (title, year) =>
    takeAssignment({ ...made, id: 'constructor', title, savedAt: `${year}-01-01T00:00:00Z` })(
      progress,
    )
  const outcomes = [take('A', 2021), take('A', 2021), take('B', 2022), take('A', 2021)]
  expect(outcomes.map(({ outcome }) => outcome)).toEqual(['added', 'same', 'updated', 'older'])
  removeAssignment('constructor')(progress)
  expect(Object.values(progress.assignments)).toMatchObject([{ title: 'B', removed: true }])
  expect(take('A', 2021)).toMatchObject({ outcome: 'added', record: { title: 'A' } })
  expect(progress.assignments.constructor.removed).toBeUndefined()
})
