import { readFileSync, renameSync } from 'node:fs'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { reportOn } from '../../main/classroom/report'
import { loadCourse, missedPrediction } from '../../main/course'
import { LessonWording } from '../../main/course/stored-work'
import { parseProfile, printProfile } from '../../main/progress/format'
import { root } from '../../scripts/setup/project.mjs'
import { at, classExportsOf, exported, failure, work } from '../classroom/exports'
import { miniature } from '../course/miniature'
import { temporaryFolder } from '../support/folders'

/** The code of release 0.1.0 wrote both files, with the wording of its own course. */
const [profile, theExport] = ['profile', 'typetutor'].map((kind) =>
  readFileSync(new URL(`by-wording.${kind}.json`, import.meta.url), 'utf8'),
)
const lesson = 'by-name-or-function'
const prediction = 'saved-in-a-val'

// It has the ids of the released lesson, and none of its words. The choices differ by version.
const { folder, lessonFolder } = miniature({
  '../chapter.md': [['kennel', lesson]],
  'lesson.md': [
    ['[2.13]', '[3, 2.13]'],
    ['predict legs', `predict ${prediction}`],
    [
      '//| compiles\nval legs: Long = 4',
      [
        '//| prints: 4',
        '//| choice list-one-two: 4',
        '//| choice list-one-one: 5',
        '//| choice list-one-two (3): 4',
        '//| choice other (3): 6',
        'println(4)',
      ].join('\n'),
    ],
  ],
  'exercise.md': [
    ['Check: Widens', 'Check reads-afresh-call: Reads it again'],
    ['misses: Widens', 'misses: reads-afresh-call'],
  ],
})
renameSync(lessonFolder, path.join(lessonFolder, '..', lesson))
const course = loadCourse(folder)

test('a released profile is saved again as it was', () => {
  expect(JSON.parse(printProfile(parseProfile(profile)))).toEqual(JSON.parse(profile))
})

test('a report counts released work and new work together, in the words of today', () => {
  const newer = work({
    attempts: [{ ...failure('x', 1, ['Words in between']), failedIds: ['reads-afresh-call'] }],
    predictions: {
      [prediction]: { choice: 'Five', choiceId: 'list-one-one', right: false, at: at(1) },
    },
  })
  const classExports = classExportsOf(theExport, exported('Bo', { [lesson]: newer }))
  const { report, workOf } = reportOn(course, classExports)
  expect(report.wrongAnswers).toMatchObject([
    { fault: 'Fails “Reads it again”', learners: 2 },
    { fault: 'Does not compile', learners: 1 },
  ])
  expect(report.wrongPredictions).toMatchObject([{ choices: [{ choice: '5', learners: 2 }] }])
  expect(workOf('Ada')).toMatchObject([
    { wrongPredictions: ['5'], code: [{ fault: 'Fails “Reads it again”' }] },
  ])
})

test('a released miss comes back in the version that offers its choice', () => {
  expect(missedPrediction(course, lesson, prediction, { choice: 'List(1, 1)' })?.scala).toBe('2.13')
})

test('what the lesson no longer has keeps its stored words', () => {
  const wording = new LessonWording(course, lesson)
  const failed = ['Takes a plain expression, and returns a function', 'constructor']
  expect(wording.failedChecks(failure('x', 1, failed))).toEqual(failed)
  expect(wording.choice(prediction, { choice: 'List(2, 3)' })).toBe('List(2, 3)')
  expect(new LessonWording(course, 'absent').choice('a', { choice: 'b' })).toBe('b')
})

const home = temporaryFolder({ 'profiles/default.json': profile })
const services = new Services({ ...checkoutLocations(root, home), lessons: folder })
const api = createApi(services)
afterAll(() => services.close())

test('the page learns its released choice, and new work is stored with ids', async () => {
  const place = { lesson, scala: '2.13' }
  const made = await api.call('predict', { ...place, prediction, choice: 'List(1, 1)' })
  expect(made).toMatchObject({ answer: '4', chosen: '5' })
  const { progress } = await api.call('submit', {
    ...place,
    code: 'class Kennel[A](val guests: List[A])',
  })
  expect(progress.attempts.at(-1)).toMatchObject({
    failed: ['Reads it again'],
    failedIds: ['reads-afresh-call'],
  })
})
