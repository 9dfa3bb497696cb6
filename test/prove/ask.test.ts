import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Step } from '../../main/explain/explanation'
import { parseQuestion } from '../../main/explain/questions/question'
import { ask } from '../../main/prove/ask'
import { scalaVersions } from '../../main/shared/snippet'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { errorLinesOfEach } from '../support/scalac'
import { typechecker } from '../support/typechecker'

const claims = ({ status, claim, steps }: Step): string[] => [
  `${status} ${claim}`,
  ...steps.flatMap(claims),
]

const classes = `class Animal; class Cat extends Animal
class Box[A]; class Source[+A]; class Sink[-A]; class Pen[A <: Animal]
object Cat { implicit def named(cat: Cat): String = "" }
`
const definitions = `import scala.collection.mutable.Buffer
${classes}private class Question
trait Show[A]
object Show {
  implicit val int: Show[Int] = null
  implicit def list[A](implicit item: Show[A]): Show[List[A]] = null
}
implicit val lie: Int <:< String = null
// The last line has no end`

describe.each(scalaVersions)('on Scala %s', (scala) => {
  const asking = (question: string, code = definitions) =>
    ask(typechecker, { code, scala }, question)

  test('a yes and a no both come with their derivation', async () => {
    expect(claims((await asking('Buffer[Question] <: Iterable[AnyRef]')).root)).toContain(
      'holds Question <: AnyRef',
    )
    expect(claims((await asking('Source[Cat] =:= Source[Animal]')).root)).toEqual([
      'fails Source[Cat] =:= Source[Animal]',
      'holds Source[Cat] <: Source[Animal]',
      'holds Cat <: Animal',
      'fails Source[Animal] <: Source[Cat]',
      'fails Animal <: Cat',
    ])
  })

  test('no conversion, widening, discarding or false evidence makes a subtype', async () => {
    for (const [from, to] of [
      ['Int', 'Long'],
      ['Int', 'Unit'],
      ['Cat', 'String'],
    ]) {
      const { holds, root } = await asking(`${from} <: ${to}`)
      expect([holds, ...claims(root)]).toEqual([
        false,
        `fails ${from} <: ${to}`,
        `note ${from} is still accepted as ${to}`,
      ])
    }
    expect(claims((await asking('Int <: String')).root)[0]).toBe('fails Int <: String')
  })

  test('a search names what it found, or what is missing', async () => {
    const found = await asking('given Show[List[Int]]')
    expect([found.holds, found.root.why]).toEqual([
      true,
      'The compiler uses `Show.list(Show.int)`.',
    ])
    const missing = await asking('given Show[List[Cat]]')
    expect([missing.holds, claims(missing.root).at(-1)]).toEqual([false, 'fails Show[Cat]'])
  })

  test('a bad type or bad definitions get a message, and no answer', async () => {
    await expect(asking('Cat <: Anmal')).rejects.toThrow(/`Anmal` as a type.*`Animal`/)
    await expect(asking('List <: Seq')).rejects.toThrow(/`List` as a type.*type parameter/)
    await expect(asking('given Pen[Int]')).rejects.toThrow(/`Pen\[Int\]` as a type.*bound/)
    await expect(asking('Cat Cat <: Any')).rejects.toThrow(/`Cat Cat` as a type/)
    await expect(asking('Int <: Any', 'class A\nsealed')).rejects.toThrow(/definitions.*Line 2/)
  })

  test('a package clause and a package block are in scope', async () => {
    const code = 'package zoo\npackage pets { class Cat; private[pets] class Tom extends Cat }'
    expect((await asking('Tom <: zoo.pets.Cat', code)).holds).toBe(true)
  })

  test('random questions get the verdict of plain scalac', async () => {
    const leaves = ['Cat', 'Animal', 'Any', 'Nothing', 'Null', 'Int', 'Long', 'Unit', 'String']
    const shapes = [
      '#',
      'Box[#]',
      'Box[_ <: #]',
      'Source[#]',
      'Sink[#]',
      '((#) => Cat)',
      '(#, Int)',
    ]
    const leaf = fc.constantFrom(...leaves, 'Cat', 'Animal', 'Any', 'Nothing')
    const shape = fc.constantFrom(...shapes, ...(scala === '3' ? ['(# | Int)'] : []))
    const samples = fc.sample(
      fc.tuple(shape, shape, leaf, leaf, fc.constantFrom('<:', '<:', '<:', '=:=')),
      { seed: 20, numRuns: 30 },
    )
    const pairs = samples.map(([outer, inner, one, other, sign]) => {
      const [left, right] = [one, other].map((each) => outer.replace('#', inner.replace('#', each)))
      return { left, right, sign }
    })
    // No conversion reaches into a type argument.
    const uses = pairs.map(({ left, right, sign }, index) => {
      const holder = sign === '<:' ? 'Source' : 'Box'
      return `def use${index}(value: ${holder}[${left}]): ${holder}[${right}] = value`
    })
    const header = `${classes}object Uses {\n`
    const [errors] = errorLinesOfEach(scala, [`${header}${uses.join('\n')}\n}`])
    const expected = uses.map((_, index) => !errors.includes(header.split('\n').length + index))
    expect(new Set(expected).size).toBe(2)

    for (const [index, { left, right, sign }] of pairs.entries()) {
      const question = `${left} ${sign} ${right}`
      expect.soft((await asking(question, classes)).holds, question).toBe(expected[index])
    }
  })
})

test.each([
  ['', /empty/],
  ['Cat', /not a question/],
  ['Cat <:', /missing after/],
  ['given', /missing after/],
  ['A <: B <: C', /two types at a time/],
  ['Int, Int <: Any', /`,` cannot/],
  ['Int) = 1; def other: (Int <: Any', /`\)`.*no opening/],
  ['Int } object Out { <: Any', /`}`.*no opening/],
  ['List[Int <: Any', /`\[`.*never closed/],
  ['List[Int) <: Any', /`\)`.*no opening/],
  ['Int /* <: */ Any', /comment/],
  ['Int <: Any //', /comment/],
  ['Int\nclass Out <: Any', /one line/],
  ['Int\\u0029 <: Any', /escape/],
  ['"a <: Any', /never closed/],
  ['"""a" <: Any', /plain one/],
  ['`a <: Any', /backtick/],
  ['List<Int> <: Any', /square brackets/],
  ['this.type <: Any', /`this` cannot/],
])('%j is refused before any compiler sees it', (question, message) => {
  expect(() => parseQuestion(question)).toThrow(message)
})

test('only a sign outside all brackets and strings divides a question', () => {
  expect(parseQuestion('Box[_ <: A]>:"<: )"')).toEqual({
    kind: 'subtype',
    left: '"<: )"',
    right: 'Box[_ <: A]',
  })
  expect(parseQuestion('given A =:= B')).toEqual({ kind: 'given', type: 'A =:= B' })
})

test('the command prints the answer, and its status tells a no from a bad question', async () => {
  const file = path.join(temporaryFolder({ 'Zoo.scala': `package zoo\n${classes}` }), 'Zoo.scala')
  const no = await runCli(['ask', 'Animal <: Cat', '--in', file, '--scala', '2.13', '--json'])
  expect([no.status, ...no.json()]).toMatchObject([
    1,
    { question: 'Animal <: Cat', holds: false, root: { status: 'fails' } },
  ])
  const bad = await runCli(['ask', 'Animal', '--json'])
  expect(bad).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('A <: B') })
})
