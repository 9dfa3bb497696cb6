import { describe, expect, test } from 'vitest'
import { explain, explainedTopics } from '../../../main/explain'
import type { Step } from '../../../main/explain/explanation'
import { scalaVersions, type ScalaVersion } from '../../../main/typechecker/snippet'
import { typechecker } from '../../support/typechecker'

const sentences = ({ why, steps }: Step): string[] => [why, ...steps.flatMap(sentences)]

async function explained(scala: ScalaVersion, ...lines: string[]) {
  const code = lines.join('\n')
  const compilation = await typechecker.check({ code, scala }, { topics: explainedTopics })
  const { diagnostics, explanations } = explain(compilation, code, (_, why) => expect.fail(why))
  const on = (topic: string) => explanations.filter((each) => each.topic === topic && !each.routine)
  return {
    plain: diagnostics.map(({ plain }) => plain).join('\n'),
    steps: explanations.flatMap(({ root }) => sentences(root)).join('\n'),
    searches: on('implicits').map(({ root }) => root),
  }
}

describe.each(scalaVersions)('Scala %s', (scala) => {
  test.each(['cats.syntax.all._', 'io.circe._', 'org.http4s.Uri'])(
    'importing %s says which libraries there are',
    async (path) =>
      expect((await explained(scala, `import ${path}`)).plain).toContain('the standard library'),
  )

  test.each([
    [
      'an extractor without parentheses',
      'object Ev { def unapply(n: Int) = true }\n1 match { case Ev => }',
      'write `Ev()`',
    ],
    ['a capital in a pattern', 'val (W, h) = (1, 2)', '`W` starts with a capital'],
    ['a literal for an Option', 'Option(1) match { case 1 => }', 'the whole `Option[Int]`'],
    ['a list pattern for a Vector', 'Vector(1) match { case h :: t => }', 'only a `List`'],
    [
      'a class that is not a case class',
      'class Dog(val age: Int)\nnew Dog(1) match { case Dog(age) => }',
      'case class',
    ],
  ])('%s is named in the plain words and the steps', async (_, code, cause) => {
    const { plain, steps } = await explained(scala, code)
    expect(plain).toContain(cause)
    expect(steps).toContain(cause)
    expect(plain).not.toContain('write `new')
  })

  test('an unstable path is blamed only if the result type is sound', async () => {
    const clock =
      'class Clock { case class Time(h: Int, m: Int); object Odd { def unapply(a: Any) = 1 } }\ndef clock = new Clock'
    const unstable = await explained(scala, clock, '(1: Any) match { case clock.Time(h, _) => }')
    expect(unstable.plain).toContain('`clock` is a `def` or a `var`')
    const unsound = await explained(scala, clock, '(1: Any) match { case clock.Odd(h) => }')
    expect(unsound.plain).toContain('returns `Int`, and a pattern cannot use that')
  })

  test('a mismatch names its cause, through parents and aliases', async () => {
    const { plain } = await explained(
      scala,
      'class Pet; class Cat extends Pet',
      'def all(cats: java.util.ArrayList[Cat]): java.util.List[Pet] = cats',
      'def ages(cats: Map[Cat, Int]): Map[Pet, Int] = cats',
      'type Cats = Option[List[Cat]]',
      'def cats(pets: Some[List[Pet]]): Cats = pets',
    )
    expect(plain.split('\n')).toEqual([
      expect.stringMatching(/List` is invariant/),
      expect.stringContaining('`Map` is invariant'),
      expect.stringContaining('not every `Pet` is of type `Cat`'),
    ])
  })

  test('a failed search gives its cause in the plain words', async () => {
    const { plain } = await explained(
      scala,
      'trait Show[A]; class Cat',
      'implicit def list[A: Show]: Show[List[A]] = null',
      'object Syntax { implicit class Loud(s: String) { def shout = s } }',
      'val byAge: Ordering[Cat] = null',
      'implicitly[Show[List[Cat]]]',
      '"hi".shout',
      'println(List(new Cat).sorted)',
      'def total[A](all: List[A]) = all.sum',
    )
    expect(plain.split('\n')).toEqual([
      expect.stringContaining(`There is no ${scala === '3' ? 'given' : 'implicit'} \`Show[Cat]\``),
      expect.stringContaining('add `import Syntax.Loud`'),
      expect.stringContaining('`byAge` has that type'),
      expect.stringContaining('the context bound `A: Numeric`'),
    ])
  })

  test('a parameter that has no name in the code is called after its bound', async () => {
    const { searches } = await explained(
      scala,
      'trait Show[A]; def show[A: Show](a: A) = ""',
      'implicit def list[A: Show]: Show[List[A]] = null',
      'def all[B: Show](b: B) = show(List(b))',
    )
    expect(searches[0].why).toContain('`list(<B: Show>)`')
    expect(JSON.stringify(searches)).not.toContain('$')
  })

  test('a failed search in an argument is shown once, with no advice on fallbacks', async () => {
    const { searches, steps } = await explained(
      scala,
      'class Cat; val byAge: Ordering[Cat] = null',
      'println(List(new Cat).sorted)',
      'def largest[A](all: List[A]): A = all.max',
    )
    expect(searches.map(({ claim }) => claim)).toEqual(['Ordering[Cat]', 'Ordering[A]'])
    expect(searches[0].steps[0].claim).toBe('byAge: Ordering[Cat]')
    expect(steps).not.toMatch(/`A: (?!Ordering`)/)
  })
})

test("that a case is unreachable is the compiler's claim, since it can be wrong", async () => {
  const code = 'val x: Any = 7L\nprintln(x match { case _: Int => 1; case 7 => 2; case _ => 3 })'
  expect((await typechecker.run({ code, scala: '3' })).output).toBe('2\n')
  const { plain, steps } = await explained('3', code)
  expect(plain).toMatch(/^The compiler thinks/)
  expect(steps).toContain('The compiler thinks that this case is never reached')
})

test('a name that a wrong pattern failed to bind is not taken for a misspelling', async () => {
  const { plain } = await explained('3', 'class Dog\nnew Dog match { case Dog(age) => age; agee }')
  expect(plain).toContain('`age` comes from a pattern that has an error')
  expect(plain).not.toContain('`agee` comes from')
})

test('a bound that has an error is blamed, and its type is not shown as <error>', async () => {
  const code = 'def two[M[_]: scala.reflect.ClassTag](m: M[Int]) = Array(m, m)'
  const { searches, steps } = await explained('2.13', code)
  expect(steps).toContain('its own type has an error')
  expect(JSON.stringify(searches)).not.toMatch(/<error|\$/)
})

test('an error that follows from an untyped lambda points back to it', async () => {
  const { plain } = await explained(
    '2.13',
    'val inc = x => x + 1',
    'val n: Int = inc(2) + 1',
    'List(1).foreach(println(_ + 1))',
    'val f: Int => Int = (x, y) => x',
    'List(1).map(5)',
    'List(1).mapp',
  )
  const follows = plain.split('\n').map((words) => words.startsWith('The `?`'))
  expect(follows.flatMap((does, index) => (does ? [index] : []))).toEqual([1, 3])
})
