import { expect, test } from 'vitest'
import { assertedConditionsIn } from '../../main/course/grading/check-code'
import { mergeProgress } from '../../main/progress/merge'
import { attempt, saveDraft } from '../../main/shared/progress/changes'
import { practiceFor } from '../../renderer/exercise/next-practice'
import { course } from '../end-to-end/titles'
import { desk } from '../support/desk'

const place = { lesson: 'covariance', scala: '2.13', exercise: 'parcels' }
const solution = course.solution(place.lesson, place.scala, place.exercise)

test('where no written hint fits, the hint is the diagnosis', async () => {
  const { grade } = await desk().call('submit', {
    ...place,
    code: solution.replace('.grams', '.gramms'),
  })
  expect(grade).toMatchObject({
    diagnosed: true,
    hint: expect.stringMatching(/^Line 5: .*`grams`/),
  })
})

test('a failed check says what it tried, got and wanted', async () => {
  const code = solution.replace(
    '(val parcels: List[Parcel[A]])',
    '(all: List[Parcel[A]]) { val parcels = all ++ all }',
  )
  const { grade } = await desk().call('submit', { ...place, code })
  expect(grade.checks.filter(({ passed }) => !passed)).toMatchObject([
    {
      tried: expect.stringContaining('sent.parcels'),
      got: 'List(Ulysses, Ulysses)',
      wanted: 'List(Ulysses)',
    },
  ])
})

test.each([
  ['assert(f(1) == 2 && g("&&"), "a, b")', ['equals f(1)', 'is-true g("&&")']],
  ['assert(3 == size(xs))', ['equals size(xs)']],
  ['assert(!ok(1)); assert(xs.isEmpty)', ['is-false ok(1)', 'is-empty xs']],
  ['assert(a == 1 || b == 2)', ['is-true a == 1 || b == 2']],
])('the claims of %s are found', (code, claims) => {
  expect(
    assertedConditionsIn(code).map(
      ({ form, subject }) => `${form} ${code.slice(subject.from, subject.to)}`,
    ),
  ).toEqual(claims)
})

test('the worked solution waits for the last hint, and a further exercise does not finish the lesson', async () => {
  const { call } = desk()
  await call('seeHints', { ...place, count: 2 })
  await expect(call('workedSolution', place)).rejects.toThrow('after the last hint')
  await call('seeHints', { ...place, count: 3 })
  expect((await call('workedSolution', place)).code).toBe(solution)
  const { progress } = await call('submit', { ...place, code: solution })
  expect([progress.doneAt, progress.hintsSeen, progress.exercises.parcels]).toMatchObject([
    undefined,
    0,
    { doneAt: expect.any(String), solutionSeenAt: expect.any(String) },
  ])
})

test('a project is done with its last step, also if the steps were passed on two computers', () => {
  const steps = ['second', 'third']
  const [home, lab] = [{ lessons: {} }, { lessons: {} }]
  const pass = (progress, exercise) =>
    attempt(
      'project',
      { scala: '3', code: '', passed: true, failed: [] },
      { exercise, steps },
    )(progress)
  pass(home, undefined)
  expect([pass(home, 'second').doneAt, pass(lab, 'third').doneAt]).toEqual([undefined, undefined])
  for (const [code, progress] of Object.entries({ home, lab }))
    saveDraft({ lesson: 'project', scala: '3', exercise: 'third' }, code)(progress)
  const { doneAt, exercises } = mergeProgress(home, lab).lessons.project
  const kept = [exercises.third.drafts['3'], ...exercises.third.otherDrafts].map(({ code }) => code)
  expect([doneAt, kept.sort()]).toEqual([expect.any(String), ['home', 'lab']])
})

test('more practice comes from the lesson, or from the nearest one that it builds on', () => {
  const lesson = (id, buildsOn, furtherExercises?) => [id, { id, buildsOn, furtherExercises }]
  const lessons = new Map([
    lesson('a', ['b', 'c']),
    lesson('b', ['a', 'covariance']),
    lesson('c', [], ['more']),
    lesson('covariance', []),
  ])
  expect(practiceFor('a', lessons, () => true)).toMatchObject({
    lesson: { id: 'c' },
    exercise: 'more',
  })
  expect(practiceFor('a', lessons, () => false)).toMatchObject({ skill: { id: 'subtyping' } })
  expect(practiceFor('c', lessons, () => false)).toBeUndefined()
})
