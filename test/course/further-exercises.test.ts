import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { parseBundle, writeBundle } from '../../main/classroom/packs/bundle'
import { filesInFolder } from '../../main/classroom/packs/files'
import { describeProblem, gradeAnswer, verify } from '../../main/course'
import { readLesson } from '../../main/course/reading/lesson'
import { runCli } from '../support/cli'
import { typechecker } from '../support/typechecker'
import { countingSolution, miniature, project, secondExercise, solution } from './miniature'

const listing = (lines: string) => ({ 'lesson.md': [['[2.13]\n', `[2.13]\n${lines}\n`]] })

function described(problems, folder: string) {
  const inLesson = (file: string) => path.relative(folder, file).replaceAll('\\', '/')
  return problems.map((one) => describeProblem({ ...one, file: inLesson(one.file) }))
}

describe('reading', () => {
  it('gives a further exercise its own starter and given code', () => {
    const { exercises } = miniature(secondExercise).course.page('kennel')
    expect(exercises.map(({ id }) => id)).toEqual(['exercise', 'count'])
    expect(exercises[1].starter.given).toEqual([{ name: 'given.scala', text: 'class Dog\n' }])
  })

  it('starts a step from the solution and the given code of the step before', () => {
    const [first, second] = miniature(project).course.page('kennel').exercises
    expect(second).toMatchObject({ title: 'Count', starter: { ...first.starter, code: solution } })
  })

  it.each([
    ['exercises/count:1: This is stray', { ...secondExercise, 'lesson.md': [] }],
    ['lesson.md:4: There is no folder exercises/count', listing('exercises: [count]')],
    ['lesson.md:4: .*listed twice', listing('exercises: [count, count]')],
    ['lesson.md:4: .*An id is lower-case', listing('exercises: [../count]')],
    ['lesson.md:4: .*id of the first exercise', listing('exercises: [exercise]')],
    ['lesson.md:4: A project needs more than one step', listing('project: true')],
    ['exercise.md:1: A step of a project needs `//. title', { ...project, 'exercise.md': [] }],
    ['count/starter.scala:1: This step', { ...project, 'exercises/count/starter.scala': '' }],
    [
      'count/starter.scala:1: The starter',
      { ...secondExercise, 'exercises/count/starter.scala': null },
    ],
    ['count/notes.md:1: This file is stray', { ...secondExercise, 'exercises/count/notes.md': '' }],
    ['count/exercise.md:1: .*no such file', { ...project, 'exercises/count/exercise.md': null }],
  ])('reports %s', (expected, changes) => {
    const { course, lessonFolder } = miniature(changes)
    const problems = course.has('kennel')
      ? readLesson(course.entry('kennel')).problems
      : course.problems()
    expect(described(problems, lessonFolder)).toContainEqual(expect.stringMatching(expected))
  })

  it("bundles a further exercise's files into a pack", () => {
    const file = 'exercises/count/given/Extra.scala'
    const { folder } = miniature({ ...project, [file]: 'class Extra', '../../pack.yaml': '' })
    expect(parseBundle(writeBundle(filesInFolder(folder))).get(`pets/kennel/${file}`)).toBe(
      'class Extra',
    )
  })
})

it('proves each step of a project', async () => {
  async function problemsWith(changes) {
    const { course, lessonFolder } = miniature({ ...project, ...changes })
    const { value } = await verify(typechecker, course, []).next()
    return described(value.problems, lessonFolder)
  }
  expect(await problemsWith({})).toEqual([])
  expect(await problemsWith({ 'solution.scala': countingSolution })).toEqual([
    expect.stringMatching(/^exercises.count.exercise.md:5: .*The starter passes already/),
  ])
})

it('grades the exercise that is named, and otherwise the first', async () => {
  const { course } = miniature(secondExercise)
  const answer = { lesson: 'kennel', code: solution }
  expect((await gradeAnswer(typechecker, course, answer)).passed).toBe(true)
  expect((await gradeAnswer(typechecker, course, { ...answer, exercise: 'count' })).passed).toBe(
    false,
  )

  const file = 'lessons/variance/covariance/exercises/parcels/solution.scala'
  expect((await runCli(['grade', 'covariance', file, '--exercise', 'parcels'])).status).toBe(0)
  expect(await runCli(['grade', 'covariance', file, '--exercise', 'none'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no exercise "none". It has "exercise", "parcels".'),
  })
})
