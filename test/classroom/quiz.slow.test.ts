import { readFileSync } from 'node:fs'
import path from 'node:path'
import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { desk, fileOf } from '../support/desk'
import { temporaryFolder } from '../support/folders'

const draft = {
  title: 'Quiz <1>',
  lessons: [],
  scala: '2.13',
  quiz: { skills: ['subtyping', 'bounds'], level: 2, questions: 3 },
}

test('each learner has drills of their own, and their first answers reach the report', async () => {
  const teacher = desk()
  const { id, name, text } = await teacher.call('makeAssignment', draft)
  const [ada, sam] = [desk(), desk()]
  for (const learner of [ada, sam])
    await learner.call('takeAssignment', { file: fileOf(name, text) })
  async function drillsOf({ call }) {
    const drills = []
    for (const question of [0, 1, 2])
      drills.push(await call('quizDrill', { assignment: id, question }))
    return drills
  }
  const drills = await drillsOf(ada)
  expect(drills).toMatchObject(
    ['subtyping', 'bounds', 'subtyping'].map((skill) => ({ skill, level: 2, scala: '2.13' })),
  )
  expect(await drillsOf(ada)).toEqual(drills)
  expect((await drillsOf(sam)).map(({ seed }) => seed)).not.toEqual(drills.map(({ seed }) => seed))
  await expect(ada.call('quizDrill', { assignment: id, question: 3 })).rejects.toThrow(
    'no such question',
  )

  for (const [question, right] of [
    [0, false],
    [0, true],
    [1, true],
  ])
    await ada.call('answerDrill', {
      ...drills[question],
      right,
      quiz: { assignment: id, question },
    })
  const { name: exported, text: contents } = await ada.call('exportProfile', {
    key: 'default',
    name: 'Ada',
  })
  await teacher.call('addExport', { pile: 'quiz', file: fileOf(exported, contents) })
  const request = { pile: 'quiz', scope: { assignment: { ...draft, id } }, separator: ',' }
  const table = await teacher.call('reportFile', { ...request, form: 'grid' })
  expect(parse(table.text, { bom: true, columns: true })).toMatchObject([
    {
      'Skill: Subtyping': 'Level 1',
      'Skill: Bounds': 'Level 1',
      'Quiz right': '1',
      'Quiz answered': '2',
    },
  ])
  expect((await teacher.call('reportFile', { ...request, form: 'html' })).text).toContain(
    '1 of 2 right, 1 left',
  )
})

test('on paper the sheets differ, hide their answers, and fit the key', async () => {
  const { call } = desk()
  const request = { assignment: { ...draft, id: 'quiz' }, sheets: 2 }
  const { html } = await call('quizSheets', request)
  const key = (await call('quizSheets', { ...request, answers: true })).html
  const questions = html.split('<section class="task">').slice(1)
  const rows = [
    ...key.matchAll(/<b>([A-D])<\/b><\/td><td>(.*?)<\/td><td class="muted">(.*?)<\/td>/g),
  ]
  expect([questions.length, rows.length, new Set(questions).size]).toEqual([6, 6, 6])
  rows.forEach(([, letter, answer, reason], index) => {
    expect(questions[index]).toContain(`${letter}. ${answer}<`)
    expect(html).not.toContain(reason)
  })
  expect(html).toContain('Quiz &lt;1&gt;')
})

test('the command line runs a class from its start to its report', async () => {
  const cwd = temporaryFolder()
  const [teacher, second, learner] = [0, 1, 2].map(() => {
    const home = temporaryFolder()
    return (...args) => runCli(args, { home, cwd })
  })
  await teacher(
    'assignment',
    'create',
    'covariance',
    '--title=W',
    '--scala=3',
    '--quiz=bounds,positions',
    '-o',
    'w.json',
  )
  const [started] = (
    await teacher('class', 'new', 'lab', '--title', 'Lab', '--assignment', 'w.json', '--json')
  ).json()
  expect(await learner('class', 'join', 'lab')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a name'),
  })
  expect((await learner('class', 'join', 'lab', '--name', 'Ada')).stdout).toMatch(
    new RegExp(`${started.code}[^]*will see`),
  )
  expect((await learner('class', 'send', '--profile', 'ada')).status).toBe(0)
  expect(await second('report', 'lab')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('does not have the key'),
  })
  await teacher('class', 'key', 'lab', '--save', 'key.json')
  await second('class', 'key', 'lab', '--add', 'key.json')
  const lines = (await second('report', 'lab', '--assignment', 'w.json', '--json')).json()
  expect(lines.filter(({ kind }) => kind === 'learner')).toMatchObject([
    { name: 'Ada', quiz: { of: 10 } },
  ])
  expect(JSON.parse(readFileSync(path.join(cwd, 'w.json'), 'utf8'))).toMatchObject({
    scala: '3',
    quiz: { level: 1 },
  })
  expect((await learner('class', 'leave')).status).toBe(0)
  expect(await learner('class', 'send')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in no class'),
  })
})
