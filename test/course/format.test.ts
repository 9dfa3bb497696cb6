import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { describeProblem, verify } from '../../main/course'
import { readLesson } from '../../main/course/reading/lesson'
import { missingDetails } from '../../main/course/verifying/details'
import { References } from '../../main/course/verifying/references'
import { typechecker } from '../support/typechecker'
import { adding, miniature, type Changes } from './miniature'

const short = (problem) => describeProblem({ ...problem, file: path.basename(problem.file) })

/** All that `verify` finds in the lesson without a compiler. */
function problemsOf(changes: Changes) {
  const { course } = miniature(changes)
  const [lessonFolder] = course.chapters[0].lessonFolders
  if (!lessonFolder.entry) return course.problems().map(short)
  const { problems, links } = readLesson(lessonFolder.entry)
  const linked = new References(course.parts[0], course).ofLesson(lessonFolder, links)
  return [...problems, ...linked].map(short)
}
const frontMatter = (...lines: string[]): Changes => ({
  'lesson.md': [['scala:', `${lines.join('\n')}\nscala:`]],
})
const withIds: [string, string][] = [
  ['Check: Widens', 'Check up: Widens'],
  ['Check: Does not', 'Check not-down: Does not'],
  ['misses: Widens', 'misses: up'],
]
const choices = (...lines: string[]): Changes => ({
  'lesson.md': [['//| compiles', ['//| prints: 4', ...lines].join('\n')]],
})
const afterPrediction = (...lines: string[]): Changes => ({
  'lesson.md': [['::: takeaway', `${lines.join('\n')}\n::: takeaway`]],
})
const diff = (...lines: string[]) => ['~~~diff', ...lines, '~~~']
const trying = (...lines: string[]) => afterPrediction('::: try', 'Write it so.', ...lines, ':::')

test('the outline has a name, a level, minutes and the mark for history', () => {
  const { course } = miniature(
    frontMatter('name: Kennels', 'level: 2', 'minutes: 8', 'history: true'),
  )
  expect(course.outline().chapters[0].lessons).toMatchObject([
    { name: 'Kennels', level: 2, minutes: 8, history: true },
  ])
})

test('checks and choices have ids', () => {
  const { course } = miniature({
    ...choices('//| choice four (2): 4', '//| choice (2): 5', '//| choice (2): Does not compile'),
    'exercise.md': withIds,
  })
  const { exercise } = course.edition('kennel')
  expect(exercise.checks).toMatchObject([{ id: 'up', name: 'Widens' }, { id: 'not-down' }])
  expect(exercise.starterSymptoms.misses).toEqual(['Widens'])
  expect(course.prediction('kennel', undefined, 'legs')).toMatchObject({
    choices: ['4', '5', 'Does not compile'],
    choiceIds: ['four', '5', 'fails'],
  })
})

test('what only a pack may leave out is listed', () => {
  const missing = (changes: Changes) =>
    missingDetails(readLesson(miniature(changes).course.entry('kennel'))).map(
      ({ message }) => message,
    )
  expect(missing(choices('//| choice: 4', '//| choice five: 5'))).toEqual(
    ['`name`', '`level`', '`minutes`', 'each choice', 'this check', 'this check'].map((part) =>
      expect.stringContaining(part),
    ),
  )
  const whole = { ...frontMatter('name: A', 'level: 1', 'minutes: 5'), 'exercise.md': withIds }
  expect(missing(whole)).toEqual([])
  expect(missing({ 'lesson.md': [['predict legs', 'note']] })).toContainEqual(
    expect.stringContaining('needs a prediction'),
  )
  expect(missing({ 'exercise.md': [['Wrong', 'Sound']] })).toContainEqual(
    expect.stringContaining('needs a `## Wrong'),
  )
})

test.each<[Changes, string]>([
  [frontMatter(`name: ${'a'.repeat(29)}`), 'lesson.md:3: `name`: write at most 28'],
  [frontMatter('level: 4'), '`level`: write 1'],
  [frontMatter('minutes: soon'), '`minutes`: write a whole number'],
  [frontMatter('history: yes'), '`history`: write `true`'],
  [{ 'exercise.md': withIds.slice(0, 2) }, 'the id of a check: `up`, `not-down`, `no-shortcut`'],
  [{ 'exercise.md': [...withIds, ['not-down', 'up']] }, 'Two checks have the id `up`'],
  [{ 'exercise.md': [...withIds, ['not-down', 'compiles']] }, 'every exercise has'],
  [{ 'exercise.md': [...withIds, ['not-down', 'Down']] }, 'An id is lower-case'],
  [{ 'exercise.md': [['Wrong:', 'Wrong a:']] }, 'The headings are'],
  [choices('//| choice a: 4', '//| choice a: 5'), 'Two choices have the same id'],
  [choices('//| prints a: 4'), 'Write a directive as'],
  [adding('::: after legs\nToo early.\n:::'), 'the id of a prediction above it'],
  [adding('::: try\nToo early.\n:::'), 'no example above'],
  [trying(), 'exactly one ```diff fence'],
  [trying(...diff('- "four"', '+ 4')), 'Declare what this code does'],
  [trying(...diff('//| compiles', '- "five"', '+ 5')), 'occurs 0 times'],
  [trying(...diff('//| compiles', '- four', '+ four')), 'changes nothing'],
  [
    afterPrediction(
      '::: after legs',
      '~~~scala',
      '//| compiles',
      '1',
      '~~~',
      ':::',
      '::: try',
      ':::',
    ),
    'so this box must be there too',
  ],
])('a fault is named: %#', (changes, problem) => {
  expect(problemsOf(changes)).toContainEqual(expect.stringContaining(problem))
})

describe('the path', () => {
  const onPath = (lessons: string, term: string) =>
    problemsOf({
      '../../course.yaml': `format: 1\nchapters: [pets]\npath: [${lessons}]\n`,
      '../chapter.md': [['[kennel]', '[kennel, cattery]']],
      '../cattery/lesson.md': '---\ntitle: Cats\nscala: [3]\n---\n',
      '../glossary.md': [['A home', `${term}\n\nA home`]],
    })

  test('a term is defined before it is used', () => {
    expect(onPath('kennel', '//| lesson: kennel')).toEqual([])
    expect(onPath('pond, cattery, kennel', '//| lesson: cattery')).toEqual([])
    expect(onPath('cattery', '')).toEqual([])
    expect(onPath('kennel, cattery', '//| lesson: cattery')).toEqual([
      'lesson.md:6: This lesson is on the path. The term `kennel` is defined by `cattery`, which comes later on the path.',
    ])
    expect(onPath('kennel', '')).toEqual([expect.stringContaining('has no `//| lesson:`')])
  })

  test('what a lesson builds on is earlier, an unknown lesson is missing, and names differ', () => {
    const { course } = miniature({
      ...frontMatter('name: Pets'),
      '../../course.yaml': 'format: 1\nchapters: [pets]\npath: [pond, cattery]\n',
      '../chapter.md': [['[kennel]', '[kennel, cattery]']],
      '../cattery/lesson.md': '---\ntitle: Cats\nname: pets\nscala: [3]\nbuildsOn: [kennel]\n---\n',
    })
    const references = new References(course.parts[0], course)
    expect(references.ofLesson(course.chapters[0].lessonFolders[1], []).map(short)).toEqual([
      'lesson.md:3: The lesson `kennel` has the same name.',
      'lesson.md:5: This lesson is on the path. It builds on `kennel`, which is not on the path.',
    ])
    expect(references.ofTracks()).toMatchObject([{ missing: true, line: 3 }])
    expect(course.outline().path?.lessons).toEqual(['cattery'])
  })
})

test('a suggested change is on the page, and verify proves it', async () => {
  const box = (...lines: string[]) => ['::: try', 'Write it so.', ...lines, ':::']
  const { course } = miniature(
    afterPrediction(
      '::: after legs',
      ...box(...diff('//| prints: 4', '- "four"', '+ 4', '', '+ println(legs)')),
      ':::',
      ...box(...diff('//| compiles', '- "four"', '+ 4.0')),
    ),
  )
  expect(course.page('kennel').blocks.at(-2)).toMatchObject({
    kind: 'after',
    prediction: 'legs',
    blocks: [{ kind: 'try', example: 'example-1', code: 'val legs: Int = 4\nprintln(legs)' }],
  })
  const problems: string[] = []
  for await (const result of verify(typechecker, course, []))
    problems.push(...result.problems.map(({ message }) => message))
  expect(problems).toEqual([expect.stringMatching(/^The changed example does not compile/)])
})
