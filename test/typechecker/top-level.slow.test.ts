import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { explain, explainedTopics } from '../../main/explain'
import { foldEchoes } from '../../main/shared/echoes'
import { scalaVersions } from '../../main/typechecker/snippet'
import { diagnosed } from '../support/diagnoses'
import { errorLinesOfEach, plainScalac } from '../support/scalac'
import { typechecker } from '../support/typechecker'

// A theme is a few lines that belong together. Each line has several forms.
const sharedThemes = [
  [
    ['trait Part', 'private trait Part', 'protected trait Part', 'sealed trait Part'],
    ['class Whole extends Part', 'private class Whole extends Part', 'object Whole extends Part'],
    ['', 'object Maker { def make: Part = ??? }'],
  ],
  [
    ['class Safe { private val code = 1 }', 'class Safe private (val code: Int)'],
    ['object Safe { def open(s: Safe) = s.code }', 'object Thief { def open(s: Safe) = s.code }'],
  ],
  [
    ['class Id(val n: Int) extends AnyVal', 'private class Id(val n: Int) extends AnyVal'],
    ['object Ids { val id = new Id(1) }', 'class Ids { class In(val n: Int) extends AnyVal }'],
  ],
  [
    ['object notify', 'object toString', 'case class wait()', 'object clone', 'object Plain'],
    ['', 'override object Other', 'class Here { val outer: Plain.type = Plain }'],
  ],
]
const scala3Themes = [
  [
    [
      'opaque type Meters = Double',
      'opaque type Meters <: Double = Double',
      'type Meters = Double',
    ],
    ['', 'object Meters { def apply(d: Double): Meters = d }'],
    [
      'object Use { val m: Meters = 1.0 }',
      'val m: Meters = 1.0',
      'class Use(m: Meters) { val d: Double = m }',
    ],
  ],
  [
    ['private val secret = 1', 'protected val secret = 1', 'private def secret = 1'],
    ['class Reader { def read = secret }', 'inline def read = secret', 'def self = this'],
    ['', 'private type Key = Int; def key: Key = 1', 'override def toString = "top"'],
  ],
  [
    ['trait Show[A]'],
    [
      'given Show[Int] = ???',
      'private given Show[Int] = ???',
      'object Show { given Show[Int] = ??? }',
    ],
    [
      '',
      'given other: Show[Int] = ???',
      'object More { given Show[Int] = ??? }; import More.given',
    ],
    ['val show = summon[Show[Int]]', 'object Shown { val show = summon[Show[Int]] }'],
  ],
  [
    ['extension (n: Int) def twice = n * 2', 'extension (n: Int) private def twice = n * 2'],
    [
      '',
      'extension (s: String) def twice = s * 2',
      'implicit class Ops(s: String) { def twice = s }',
    ],
    ['object Four { val n = 2.twice }', 'val text = "a".twice'],
  ],
  [
    ['class Key { private val bits = 1 }', 'case class Key(private val bits: Int)'],
    ['implicit object Key { def of(k: Key) = k.bits }', 'object Key { def of(k: Key) = k.bits }'],
  ],
]

const errorLines = ({ diagnostics }) =>
  distinct(diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line))
const distinct = (lines) => [...new Set(lines)].sort((a, b) => a - b)

describe.each(scalaVersions)('top-level definitions on Scala %s', (scala) => {
  const check = (code, rest = {}) => typechecker.check({ code, scala, ...rest })
  const run = (code, rest = {}) => typechecker.run({ code, scala, ...rest })

  test("a source file gets scalac's errors, and keeps them when a statement is added", async () => {
    const themes = [...sharedThemes, ...(scala === '3' ? scala3Themes : [])].map((lines) =>
      fc.tuple(...lines.map((forms) => fc.constantFrom(...forms))),
    )
    const files = themes.flatMap((theme, index) =>
      fc.sample(fc.tuple(theme, fc.nat()), { seed: 1700 + index, numRuns: 6, unbiased: true }),
    )
    const expected = errorLinesOfEach(
      scala,
      files.map(([lines]) => lines.join('\n')),
    )
    for (const [index, [lines, place]] of files.entries()) {
      const code = lines.join('\n')
      const compilation = await typechecker.check({ code, scala }, { topics: explainedTopics })
      expect.soft(errorLines(compilation), code).toEqual(distinct(expected[index]))
      const shown = explain(compilation, code, (_, why) => expect.fail(why))
      expect.soft(JSON.stringify(shown), code).not.toMatch(/tutorsheet|\$package/i)

      const at = place % lines.length
      const printing = lines.with(at, `${lines[at]}; println(1)`).join('\n')
      const added = await check(printing)
      const saysWhy = added.diagnostics.some(({ id }) => id === 'WorksheetInObject')
      if (!saysWhy) expect.soft(added.outcome, printing).toBe(compilation.outcome)
    }
    expect(new Set(expected.map((lines) => lines.length > 0)).size).toBe(2)
  })

  test('a first line of #! is read as scalac reads it', async () => {
    const code = '#!/usr/bin/env scala\nclass Cat'
    expect(errorLines(await check(code))).toEqual(errorLines(plainScalac(scala, code)))
  })

  test('values and statements run once, in the order of the source', async () => {
    const code =
      'val a = { println(1); 1 }\nclass Cat { println(a + 2) }\nprintln(2)\nval c = new Cat\nobject Unused { println(0) }\nval d = println(4)'
    expect((await run(code)).output).toBe('1\n2\n3\n4\n')
    expect((await run(code.replace('println(2)', ''))).output).toBe('1\n3\n4\n')
    expect((await run('println(new Cat)\ncase class Cat()\nprintln(2)')).output).toBe('Cat()\n2\n')
  })

  test('an import takes effect where it stands among statements', async () => {
    const code =
      'object A { val n = 1 }; object B { val m = 2 }\nimport A._\nprintln(n)\nval b = B\nimport b._\nprintln(m)'
    expect(await run(code)).toMatchObject({ output: '1\n2\n', diagnostics: [] })
    expect(errorLines(await check('object A { val n = 1 }\nprintln(n)\nimport A._'))).toEqual([2])
  })

  test('if that changes the verdict on the definitions, a note says so', async () => {
    const { outcome, diagnostics } = await check('object notify\nprintln(1)\nimport scala.util._')
    expect(outcome).toBe('rejected')
    expect(diagnostics.at(-1)).toMatchObject({ severity: 'info', line: 3 })
    expect(diagnostics.at(-1).message).toContain('the definitions compile')
  })

  test('errors are shown in the order of the code, and keep their keys', async () => {
    const { diagnostics } = await check('println(one)\nclass Cat { two }\nprintln(three)')
    expect(foldEchoes(diagnostics).map(({ diagnostic }) => diagnostic.line)).toEqual([1, 2, 3])
    expect(diagnostics.map(({ key }) => key)).toEqual([0, 1, 2])
  })

  test.each([
    ['val total = 1\nclass Cart { def sum = totl }', 'there is `total`'],
    ['class Cart\nprintln(new Crat)', 'there is `Cart`'],
    ['val total = 1\n// ---- compiled separately ----\nprintln(totl)', 'there is `total`'],
    [
      'trait Pipe[A] { def put(a: A): Unit }\nobject Drain extends Pipe[Any] { def put(a: Any) = () }\nprintln(Drain: Pipe[Int])',
      '`-A`',
    ],
  ])('the cause is found in %j', async (code, words) => {
    expect((await diagnosed(scala, code)).first.plain).toContain(words)
  })

  test('a check that fails on top-level definitions has facts about it', async () => {
    const { probes } = await typechecker.probe({ code: 'class Cat { def purr = 1 }', scala }, [
      { code: 'new Cat().pur', run: false, topics: ['problems'] },
    ])
    expect(probes[0].facts.problems).toMatchObject([{ kind: 'missing-member', name: 'pur' }])
    expect(JSON.stringify(probes)).not.toMatch(/tutorsheet|\$package/i)
  })

  test('later stages and checks see the definitions, even of a stage that has none', async () => {
    const code = ['import scala.util._', 'case class Cat(n: Int)\nprintln(1)', 'println(Cat(2))']
    const staged = code.join('\n// ---- compiled separately ----\n')
    expect(await run(staged)).toMatchObject({ outcome: 'finished', output: '1\nCat(2)\n' })
    const report = await typechecker.probe({ code: 'class Cat\nprivate class Dog', scala }, [
      { code: 'println(new Cat().getClass.getName)', run: true },
      { code: 'new Dog', run: false },
    ])
    expect(report.probes).toMatchObject([{ output: 'Cat\n' }, { errors: [{ line: 1 }] }])
  })
})

describe('only on Scala 3', () => {
  const check = (code) => typechecker.check({ code, scala: '3' })
  const opaque = 'opaque type Meters = Double\nobject Use { val m: Meters = 1.0 }'
  const hidden = 'private trait Part\nclass Whole extends Part'

  test.each(['', '\nprintln(1)', '\n@main def go() = ()', '\n// ---- compiled separately ----\n1'])(
    'opaque types and private traits are as in a file, followed by %j',
    async (rest) => {
      expect(errorLines(await check(opaque + rest))).toEqual([2])
      expect((await check(hidden + rest)).outcome).toBe('accepted')
    },
  )

  test("a top-level given is the learner's own, also from inside an object", async () => {
    const code = 'trait Show\ngiven a: Show = ???\ngiven b: Show = ???\nobject Use { summon[Show] }'
    expect((await diagnosed('3', code)).trees).toContain('Defined in the local scope')
  })

  test('a value that throws is placed, and other threads can use the values', async () => {
    const code = `import scala.concurrent.*, duration.*, ExecutionContext.Implicits.global
val n = 1
class Cat { def age = n + 1 }
val shown = println(Await.result(Future(Cat().age), 5.seconds))
val broken = sys.error("no")`
    const result = await typechecker.run({ code, scala: '3' })
    expect(result).toMatchObject({ outcome: 'threw', output: '2\n', thrown: { line: 5 } })
    expect(JSON.stringify(result)).not.toMatch(/tutorsheet|\$package/i)
  })

  test('an answer is graded as it is checked', async () => {
    const probe = (code) => typechecker.probe({ code, scala: '3' }, [{ code: '1', run: false }])
    expect((await probe(opaque)).compilation.outcome).toBe('rejected')
    expect((await probe(hidden)).probes).toEqual([{ errors: [] }])
  })

  test('a worksheet that compiles only inside an object says so', async () => {
    const { outcome, diagnostics } = await check(`${opaque}\nprintln(1)\nimport scala.util.*`)
    expect(outcome).toBe('accepted')
    expect(diagnostics).toMatchObject([
      { severity: 'info', line: 4, message: expect.stringMatching(/error on line 2/) },
    ])
  })

  test.each([
    '#!/usr/bin/env -S scala package\nval a = println(1)\nval b = println(2)',
    '#!/bin/sh\nexec scala "$0"\n!#\nprintln(1)\nval b = println(2)',
    'package a.b\nval a = println(1)\nval b = println(2)',
  ])('Run shows what the values of %j print', async (code) => {
    expect(await typechecker.run({ code, scala: '3' })).toMatchObject({ output: '1\n2\n' })
  })

  test('an anonymous given serves the statements beside it', async () => {
    const code = 'given Int = 7\nprintln(summon[Int])'
    expect(await typechecker.run({ code, scala: '3' })).toMatchObject({ output: '7\n' })
  })

  test('a language import may follow a definition', async () => {
    expect((await check('class Cat\nimport scala.language.future')).outcome).toBe('accepted')
  })
})
