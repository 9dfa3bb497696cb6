import { expect, test } from 'vitest'
import { desk } from '../support/desk'

const prediction = {
  ...{ kind: 'prediction', id: 'halves', question: 'What does it print?', asks: 'prints' },
  ...{
    code: 'println(7 / 2)\nprintln("end")',
    wrongChoices: '3.5\\nend\nDoes not compile',
    explanation: 'Both are whole.',
  },
}
const exercise = {
  task: 'Make `half` exact.\n## Not a section\n//| allow: null',
  starter: 'def half(n: Int): Double = n / 2',
  solution: 'def half(n: Int): Double = n / 2.0',
  hints: ['Look at `2`.', 'Two\nlines.', 'Write `2.0`.'],
  checks: [
    {
      id: 'odd',
      name: 'Halves: an odd number',
      code: 'val n = 7\nhalf(n) == 3.5',
      expects: 'true',
    },
    { id: 'text', name: 'Takes no text', code: 'half("7")', expects: 'fails' },
  ],
}
const lessonWith = (parts) => ({
  id: 'one',
  title: 'Why: "3"? #1',
  scala: '2.13',
  parts: [],
  takeaway: 'Mind the types.',
  ...parts,
})
const problemsOf = async (parts) =>
  (await desk().call('proveWrittenLesson', lessonWith(parts))).problems

test('a written pack installs, and its lessons work with the answers that the compiler gave', async () => {
  const { call } = desk()
  const parts = [
    { kind: 'text', id: 'a', text: '::: note\n<b>bold</b>\n\n```scala\nnot compiled(\n```' },
    { kind: 'example', id: 'b', code: '//| compiles\nval n: Int = """\n```\n"""' },
  ]
  const lessons = [
    lessonWith({ parts, exercise }),
    lessonWith({ id: 'two', scala: '3', parts: [prediction] }),
  ]
  expect(await call('proveWrittenLesson', lessons[1])).toEqual({
    problems: [],
    answers: { halves: '3\nend' },
  })
  const file = await call('bundleWrittenPack', { id: 'own', title: 'Mine: 1', version: 3, lessons })
  expect(await call('installPack', { file })).toMatchObject({ title: 'Mine: 1', version: '3' })

  const { blocks, title } = await call('lesson', { lesson: 'own.one' })
  expect([title, blocks]).toMatchObject([
    'Why: "3"? #1',
    [
      { kind: 'text', html: expect.stringContaining('::: note\n&lt;b&gt;') },
      { kind: 'example', outcome: 'fails' },
    ],
  ])
  const submit = async (code) =>
    (await call('submit', { lesson: 'own.one', scala: '2.13', code })).grade
  expect((await submit(exercise.starter)).checks[1]).toMatchObject({
    passed: false,
    got: '3.0',
    wanted: '3.5',
  })
  expect((await submit('def half(n: Int) = n * 0.5')).passed).toBe(true)

  // A lesson without an exercise is done once its predictions are made.
  const made = { lesson: 'own.two', scala: '3', prediction: 'halves', choice: '3.5\nend' }
  expect(await call('predict', made)).toMatchObject({
    answer: '3\nend',
    progress: { doneAt: expect.any(String) },
  })
  const { html } = await call('handout', {
    scope: { assignment: { title: 'T', lessons: [{ id: 'own.two' }] } },
  })
  expect([html.includes('7 / 2'), html.includes('Your answer')]).toEqual([true, false])
})

test.each([
  [{}, 'lesson', 'Add a prediction or an exercise'],
  [{ parts: [{ ...prediction, code: 'val quiet = 1' }] }, 'halves', 'prints nothing'],
  [{ parts: [{ ...prediction, wrongChoices: '3\\nend' }] }, 'halves', 'is the right one'],
  [{ parts: [{ ...prediction, code: 'println(System.nanoTime)' }] }, 'halves', 'The prediction'],
  [{ exercise: { ...exercise, hints: ['', 'b', 'c'] } }, 'exercise', 'all three hints'],
  [{ exercise: { ...exercise, solution: 'def half(' } }, 'exercise', 'solution does not compile'],
  [{ exercise: { ...exercise, starter: exercise.solution } }, 'exercise', 'starter passes already'],
  [{ exercise: { ...exercise, solution: exercise.starter } }, 'exercise', 'solution does not pass'],
  [
    { exercise: { ...exercise, checks: [{ ...exercise.checks[1], code: 'half(1)' }] } },
    'exercise',
    'and must not',
  ],
  ...(['solution', 'starter'] as const).map((file) => [
    { exercise: { ...exercise, [file]: `package own\nobject Own { ${exercise[file]} }` } },
    'exercise',
    'cannot have a package clause',
  ]),
])('a fault is shown at its part: %#', async (parts, at, message) => {
  expect(await problemsOf(parts)).toEqual([{ at, message: expect.stringContaining(message) }])
})

test('an unproved draft is kept, but makes no pack', async () => {
  const { call, home } = desk()
  const pack = { id: 'own', title: 'Mine', version: 0, lessons: [lessonWith({})] }
  void call('saveWrittenPack', { ...pack, title: 'Earlier' })
  void call('saveWrittenPack', pack)
  expect(await desk(home).call('writtenPacks', {})).toEqual({ packs: [pack], faults: [] })
  await expect(call('bundleWrittenPack', pack)).rejects.toThrow('Lesson 1 is not proved yet')
})
