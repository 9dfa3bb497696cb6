import { describe, expect, test } from 'vitest'
import { explainedTopics } from '../../main/explain'
import type { Step } from '../../main/explain/explanation'
import { explainTrace } from '../../main/explain/inference'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { runCli } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { typechecker } from '../support/typechecker'

const claims = ({ claim, steps }: Step, depth = 0): string[] => [
  ' '.repeat(depth) + claim,
  ...steps.flatMap((step) => claims(step, depth + 1)),
]

/** The claims of the answer, indented. One `§` is the caret, and two are a selection. */
async function why(scala: ScalaVersion, marked: string): Promise<string[]> {
  const code = marked.replaceAll('§', '')
  const from = marked.indexOf('§')
  const span = { from, to: Math.max(from, marked.lastIndexOf('§') - 1) }
  const trace = await typechecker.traceType({ code, scala }, span)
  return trace ? claims(explainTrace(trace, code).root) : []
}

describe.each(scalaVersions)('Scala %s', (scala) => {
  test('follows a type through a val, a result, a function and a call', async () => {
    const code =
      'def run[A](job: Int => A) = List(job(1))\ndef texts = run(n => "a" * n)\nval §all = texts'
    expect((await why(scala, code)).slice(0, 5)).toEqual([
      'all: List[String]',
      ' texts: List[String]',
      '  run(n => "a" * n): List[String]',
      '   A = String',
      '    A >: String',
    ])
  })

  test('gives each argument its bound, and the receiver its own', async () => {
    const code =
      'class Pet; class Cat extends Pet; class Dog extends Pet\nval cat: Option[Cat] = None\nval pet = cat.§getOrElse(new Dog)'
    expect((await why(scala, code)).slice(2)).toEqual([
      '  B >: Cat',
      '   cat: Option[Cat]',
      '  B >: Dog',
      '   new Dog: Dog',
    ])
  })

  test('shows a declared bound, an exact one, and one from the expected type', async () => {
    const code =
      'def box[A <: AnyVal, B](first: Set[A]): Set[B] = ???\nval ones: Set[Int] = Set(1)\nval texts: Set[String] = §box(ones)'
    expect(await why(scala, code)).toEqual([
      'box(ones): Set[String]',
      ' A = Int',
      '  A <: AnyVal',
      '  A = Int',
      '   ones: Set[Int]',
      ' B = String',
      '  B = String',
    ])
  })

  test('takes no bound from code that came after the solution', async () => {
    expect(await why(scala, 'val sum = List(1).§foldLeft(0.5)((a, b) => b)')).toEqual([
      'List(1).foldLeft(0.5)((a, b) => b): Double',
      ' B = Double',
      '  B >: Double',
    ])
  })

  test('takes no bound from the type that was inferred for the val itself', async () => {
    expect(await why(scala, 'val ones = §Set(1)')).toEqual([
      'Set(1): Set[Int]',
      ' A = Int',
      '  A >: Int',
    ])
  })

  test('follows the names of patterns and generators', async () => {
    const code =
      'val pairs: List[(Int, String)] = Nil\nval (first, _) = (pairs, 1)\nfor ((_, text) <- first) println(§text)'
    const found = await why(scala, code)
    expect([found[0], found.map((each) => each.trim())]).toEqual([
      'text: String',
      expect.arrayContaining(['pairs: List[(Int, String)]']),
    ])
  })

  test('answers for a selection, and beside an error', async () => {
    expect((await why(scala, 'val n: Int = "a"\nval m = §1 + 2.5§ + 3'))[0]).toBe('1 + 2.5: Double')
  })

  test('has no answer where no expression is', async () => {
    expect(await why(scala, 'val n = 1 // a §comment\nval m = 2')).toEqual([])
    expect(await why(scala, 'import scala.§util.Try')).toEqual([])
  })

  test('sends nothing for code without errors', async () => {
    const { facts } = await typechecker.check(
      { code: 'val all = List(1, "a")', scala },
      { topics: explainedTopics },
    )
    expect(facts.inference).toEqual([])
  })
})

test("takes a bound from an extension's receiver", async () => {
  const code =
    'extension [A](all: List[A]) def second: A = all(1)\nval words: List[String] = Nil\nwords.§second'
  expect((await why('3', code)).slice(1, 3)).toEqual([' A = String', '  A >: String'])
})

test('check --why answers for a line and a column', async () => {
  const cwd = temporaryFolder({ 'a.sc': 'val n = 1\r\nval all = List(n)\r\n', 'short.sc': '1' })
  const { status, json } = await runCli(['check', 'a.sc', 'short.sc', '--why', '2:11', '--json'], {
    cwd,
  })
  expect([status, json()[0].why.root.claim, json()[1].why]).toEqual([0, 'List(n): List[Int]', null])
  const bad = await runCli(['check', 'a.sc', '--why', '2'], { cwd })
  expect([bad.status, bad.stderr]).toEqual([2, expect.stringContaining('a line and a column')])
})
