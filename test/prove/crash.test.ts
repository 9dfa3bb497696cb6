import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { crashSteps } from '../../main/explain/crash/steps'
import { proveCrashes } from '../../main/prove/crash'
import { lineOf } from '../../main/shared/lines'
import type { ScalaVersion, Snippet } from '../../main/typechecker/snippet'
import { runCli } from '../support/cli'
import { crashAnswers, hasCrashed, ranCrash } from '../support/crashes'
import { temporaryFolder } from '../support/folders'
import { typechecker } from '../support/typechecker'

const animals = 'class Animal\nclass Cat extends Animal\nclass Dog extends Animal\n'

/** The program for the last error, with the line of each step of its run. */
async function crashOf(scala: ScalaVersion, code: string, setting: Partial<Snippet> = {}) {
  const snippet = { code, scala, ...setting }
  const crash = (await crashAnswers(snippet)).at(-1)?.crash
  if (!crash) throw new Error(`No program for:\n${code}`)
  const run = await ranCrash(snippet, crash)
  expect(hasCrashed(run), `${crash.code}\n${run.execution.reason}`).toBe(true)
  expect(crash.code).not.toMatch(/\bthrow\b/)
  const lines = crash.code.split('\n')
  return {
    ...crash,
    ...run,
    exception: run.execution.thrown?.className,
    stepLines: run.steps.map(({ span }) => lines[lineOf(crash.code, span?.from ?? 0) - 1]?.trim()),
  }
}

describe.each(['2.12', '2.13', '3'] as const)('the crash on Scala %s', (scala) => {
  it('adds one annotation, and tells where the wrong value went in and came out', async () => {
    const { code, markedLines, stepLines, steps } = await crashOf(
      scala,
      `${animals}class Box[+T](var item: T)\n`,
    )
    expect(code).toBe(`import scala.annotation.unchecked.uncheckedVariance
${animals}class Box[+T](var item: T @uncheckedVariance) // Changed: the variance check is turned off.

// Added: lines that the compiler now accepts.
val catBox: Box[Cat] = new Box[Cat](new Cat)
val animalBox: Box[Animal] = catBox
animalBox.item = new Dog
val cat: Cat = catBox.item
`)
    expect(markedLines).toEqual([5])
    expect(stepLines).toEqual([
      'val animalBox: Box[Animal] = catBox',
      'animalBox.item = new Dog',
      'val cat: Cat = catBox.item',
    ])
    expect(steps.map(({ why }) => why)).toEqual([
      'Line 9 treats a value of type `Box[Cat]` as one of type `Box[Animal]`. It is still the same object.',
      'The wrong value goes in on line 10. That compiles, because any `Animal` is accepted there, and `Dog` is a subtype of it.',
      'It comes out on line 11, where the code expects `Cat`. The JVM finds `Dog` there, and stops the program.',
    ])
  })

  it('casts the learner’s own array', async () => {
    const written = `${animals}val cats = Array(new Cat)\nval all: Array[Animal] = cats`
    const { code, exception, stepLines } = await crashOf(scala, written)
    expect(code.match(/asInstanceOf/g)).toHaveLength(1)
    expect(exception).toBe('java.lang.ArrayStoreException')
    expect(stepLines.slice(1)).toEqual(['all(0) = new Dog', 'all(0) = new Dog'])
  })

  it('supplies a subclass, within the bounds and with every abstract member', async () => {
    const { stepLines } = await crashOf(
      scala,
      `abstract class Log[+T <: Comparable[String], K](name: String)(implicit order: Ordering[K]) {
        val \`type\`: Option[K]
        def ++(notes: Int*): Log[T, K]
        def add(entry: => T): Unit
      }`,
    )
    expect(stepLines[2]).toBe('val oneComparable: OneComparable = entry')
  })
})

describe.each(['2.13', '3'] as const)('the crash on Scala %s', (scala) => {
  it.each([
    [
      'a contravariant result of an inferred type',
      'class Gift[-T](content: T) { def open = content }',
      'catGift.open',
    ],
    [
      'a member of function type',
      'final case class Rule[+T](test: T => Boolean)',
      '(input: Cat) =>',
    ],
    ['a bound', 'trait Shop[-T] { def buy[B >: T]: B }', 'catShop.buy[Cat]'],
    ['a parent', 'class Slot[A](var a: A)\nclass Box[+T](t: T) extends Slot[T](t)', 'catBox.a'],
    [
      'the class’s own methods, where they keep the value',
      'class Pile[+T] { private[this] var all = List.empty[T]; def add(t: T): Unit = all ::= t; def top: T = all.head }',
      'catPile.top',
    ],
    [
      'a companion’s factory',
      'class Box[+T] private (var t: T)\nobject Box { def of[T](t: T) = new Box(t) }',
      'catBox.t',
    ],
    [
      'a mutable collection that is passed in a method that nothing calls',
      'import scala.collection.mutable\ndef count(all: mutable.Map[String, Any]) = all.size\ndef never = count(mutable.HashMap("a" -> 1): mutable.HashMap[String, Int])',
      'intMap.values',
    ],
    [
      'a cast to the narrower type',
      `${animals}class Box[T](var t: T)\nval all = new Box[Animal](new Cat)\nval cats: Box[Cat] = all`,
      'cats.t',
    ],
    [
      'a class in a main method',
      'object Main { def main(args: Array[String]): Unit = {\n  class Box[+T](var t: T)\n} }',
      'catBox.t',
    ],
    ['a file with a package clause', 'package zoo\nclass Box[+T](var t: T)', 'catBox.t'],
  ])('goes through %s', async (_, code, exit) => {
    expect((await crashOf(scala, code)).stepLines[2]).toContain(exit)
  })

  it('answers each error through its own member', async () => {
    const code = 'trait Pipe[+A, -B] { def put(a: A): Unit; def get: B; def test: A => Boolean }'
    const answers = await crashAnswers({ code, scala })
    const used = answers.map(({ crash }) => /Pipe\.(\w+)/.exec(crash?.code ?? '')?.[1])
    expect(used).toEqual(['put', 'get', 'test'])
  })

  it('uses the classes of given code', async () => {
    const given = [{ name: 'Given.scala', text: `${animals}class Box[T](var t: T)` }]
    const code = 'val cats = new Box(new Cat)\nval all: Box[Animal] = cats'
    expect((await crashOf(scala, code, { given })).stepLines[2]).toBe('val cat: Cat = cats.t')
  })

  it('offers the sign, and no crash, where the sign is sound', async () => {
    const code = `${animals}class Box[T](val t: T)\nval cats = new Box(new Cat)\nval all: Box[Animal] = cats`
    const [answer] = await crashAnswers({ code, scala })
    expect(answer?.crash).toBeUndefined()
    expect(answer?.soundSign?.code).toBe(code.replace('Box[T]', 'Box[+T]'))
  })

  it.each([
    ['an error that is not about variance', 'val all: List[Int] = List("a"): List[String]'],
    [
      'a class that cannot keep the value or be extended',
      'final class Bin[+T] { def put(t: T): Unit = () }',
    ],
    [
      'code that has another error',
      'val all: Array[Any] = Array("a"): Array[String]\nval n: Int = "a"',
    ],
    [
      'a sign that compiles, but that a cast of the learner’s makes unsafe',
      'class Key[T]\ndef read[T](key: Key[T], v: Any) = v.asInstanceOf[T]\nval k: Key[Any] = (new Key[Int]: Key[Int])',
    ],
  ])('says nothing for %s', async (_, code) => {
    expect(await crashAnswers({ code, scala })).toEqual([])
  })
})

it('says that the JVM rejects the cast itself, where it does', async () => {
  const { steps } = await crashOf('2.13', 'val ints = Array(1)\nval all: Array[Any] = ints')
  expect(steps.map(({ status }) => status)).toEqual(['note', 'fails'])
  expect(steps[1]?.why).toContain('rejects the cast itself')
})

it('tells no steps of a run that ended otherwise, or met a wrong value elsewhere', async () => {
  const written = 'class Box[+T](var t: T)\n'
  const [answer] = await crashAnswers({ code: `${written}print("")`, scala: '2.13' })
  const { code, plan } = answer?.crash ?? expect.unreachable()
  async function stepsWith(statement: string): Promise<string[]> {
    const changed = code.replace('print("")', statement)
    const execution = await typechecker.run({ code: changed, scala: '2.13' })
    return crashSteps(changed, plan, execution).map(({ why }) => why)
  }
  expect(await stepsWith('require(false)')).toEqual([])
  expect(await stepsWith('val s = (1: Any).asInstanceOf[String]')).toEqual([
    'The program meets a value of the wrong type earlier than planned, on line 3.',
  ])
})

it('compiles nothing more once it is cancelled', async () => {
  const abort = new AbortController()
  let checks = 0
  const counting: Pick<typeof typechecker, 'check'> = {
    check: (snippet, request) =>
      typechecker.check(snippet, request).finally(() => {
        checks++
        abort.abort()
      }),
  }
  const snippet = { code: 'class Box[+T](var t: T)', scala: '2.13' as const }
  const { answers } = await proveCrashes(counting, snippet, { signal: abort.signal })
  expect([answers, checks]).toEqual([[], 1])
})

it('check --crash adds the program, and does not run it', async () => {
  const code = 'println("it " + "ran")\nclass Box[+T](var t: T)\n'
  const file = join(temporaryFolder({ 'Box.scala': code }), 'Box.scala')
  const { status, stdout, json } = await runCli(['check', file, '--crash', '--json'])
  expect(status).toBe(1)
  expect(stdout).not.toContain('it ran')
  expect(json()[0].diagnostics[0].crash.code).toContain('animalBox.t = new Dog')
  expect((await runCli(['check', file, '--crash'])).stdout).toMatch(
    /What could go wrong.*\n +import scala/,
  )
})
