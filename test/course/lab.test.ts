import { describe, expect, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { judgeDesign } from '../../main/course/lab'
import { offersFor } from '../../renderer/lab/palette'
import { typechecker } from '../support/typechecker'

const course = loadCourse('lessons')
const variances = { '+': 'covariant', '-': 'contravariant' }

function design(scala, parameters, members = []) {
  const read = (text) => ({ name: text.at(-1), variance: variances[text[0]] ?? 'invariant' })
  return { scala, name: 'Box', parameters: parameters.map(read), members }
}
const judge = (...parts) => judgeDesign({ typechecker, course }, design(...parts))
const arrowsThat = (status, { arrows }) =>
  arrows.filter((arrow) => arrow.status === status).map(({ from, to }) => `${from} <: ${to}`)

describe.each(['2.12', '2.13', '3'])('on Scala %s', (scala) => {
  test("a function's arrows turn round with its input, and keep to its result", async () => {
    const judged = await judge(scala, ['-A', '+R'], ['def apply(input: A): R'])
    expect(arrowsThat('holds', judged)).toEqual([
      'Cat,Tea <: Cat,Drink',
      'Pet,Tea <: Cat,Tea',
      'Pet,Tea <: Pet,Drink',
      'Pet,Drink <: Cat,Drink',
    ])
    for (const { status, reasons } of judged.arrows)
      expect(reasons.map((step) => step.status)).toEqual([status])
    expect((await typechecker.check({ code: judged.code, scala })).outcome).toBe('accepted')
  })

  test("no member's error hides another's, and no arrow holds meanwhile", async () => {
    const expected = {
      'def half(item:': 'rejected',
      private: 'rejected',
      'def put(item: A): Unit': 'variance-position',
      '/* open': 'rejected',
      'def lost: Missing': 'unknown-type',
      'def get: A': 'accepted',
      'def again(): Unit = put(get)': 'waiting',
      'def self: this.type': 'accepted',
      'def further(): Unit = self.put(get)': 'waiting',
    }
    const judged = await judge(scala, ['+A'], Object.keys(expected))
    const verdicts = judged.members.map(({ status, diagnostics }) => [status, diagnostics[0]?.kind])
    expect(verdicts).toEqual(Object.values(expected).map((one) => expect.arrayContaining([one])))
    expect(arrowsThat('holds', judged)).toEqual([])
    expect(arrowsThat('blocked', judged)).toEqual(['Cat <: Pet'])
  })
})

test.each([
  ['A', []],
  [
    '+A',
    [
      'Consumer',
      'Variable',
      'Upper bound',
      'Supplier',
      'In an Array',
      'Its own type',
      'Type alias',
    ],
  ],
  [
    '-A',
    [
      'Producer',
      'Variable',
      'Lower bound',
      'Callback',
      'In a List',
      'In an Array',
      'Its own type',
      'Inner trait',
      'Type alias',
    ],
  ],
])('with %s, the palette has only variance errors', async (parameter, rejected) => {
  const offers = offersFor('A', design('2.13', [parameter]))
  const { members } = await judge(
    '2.13',
    [parameter],
    offers.map(({ member }) => member),
  )
  const failing = offers.filter((_, index) => members[index].status !== 'accepted')
  expect(failing.map(({ label }) => label)).toEqual(rejected)
  for (const { diagnostics, reasons } of members) {
    expect(diagnostics.filter(({ kind }) => kind !== 'variance-position')).toEqual([])
    expect(reasons).not.toEqual([])
  }
})

test('a crash at any step gives no judgement', async () => {
  const answers = new Map()
  async function judgeCrashingAt(step) {
    let calls = 0
    async function check(snippet, request) {
      if (calls++ === step)
        return { outcome: 'crashed', reason: 'It crashed.', diagnostics: [], facts: {} }
      if (!answers.has(snippet.code)) answers.set(snippet.code, typechecker.check(snippet, request))
      return answers.get(snippet.code)
    }
    return judgeDesign({ typechecker: { check }, course }, design('2.13', ['+A'], ['def get: A']))
  }
  expect(arrowsThat('holds', await judgeCrashingAt(-1))).toEqual(['Cat <: Pet'])
  for (let step = 0; step < answers.size; step++)
    await expect(judgeCrashingAt(step)).rejects.toThrow('It crashed.')
})
