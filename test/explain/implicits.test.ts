import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { describeExplanations } from '../../main/cli/describe'
import type { Step } from '../../main/explain/explanation'
import { explainImplicits, implicitInlays } from '../../main/explain/implicits'
import { scalaVersions, type ScalaVersion, type Snippet } from '../../main/typechecker/snippet'
import { groupsOf, openAtOnce } from '../../renderer/explanation/selection'
import { causeOf, toNode } from '../../renderer/explanation/steps'
import { typechecker } from '../support/typechecker'

async function explained(scala: ScalaVersion, lines: string[], more: Partial<Snippet> = {}) {
  const code = lines.join('\n')
  const compilation = await typechecker.check({ code, scala, ...more }, { topics: ['implicits'] })
  expect(compilation.reason).toBeUndefined()
  expect(compilation.failedTopics ?? []).toEqual([])
  const explanations = explainImplicits(compilation, code).sort((a, b) => a.span.to - b.span.to)
  return { code, compilation, explanations, inlays: implicitInlays(compilation, code) }
}

const signs = { holds: '✓', fails: '✗', note: '•' }
const linesOf = ({ status, claim, why, steps }: Step): string[] => [
  `${signs[status]} ${claim} | ${why}`,
  ...steps.flatMap(linesOf).map((line) => `  ${line}`),
]

async function outline(scala: ScalaVersion, lines: string[], more?: Partial<Snippet>) {
  const { explanations } = await explained(scala, lines, more)
  return explanations
    .map(({ line, root }) => [lines[line - 1], ...linesOf(root)].join('\n'))
    .join('\n\n')
}

const causeClaim = (root: Step) => causeOf(toNode(root, { from: 0, to: 0 }))?.step.claim

const show = [
  'trait Show[A]',
  'trait Fallbacks { implicit def anyOption[A]: Show[Option[A]] = null }',
  'object Show extends Fallbacks {',
  '  implicit val int: Show[Int] = null',
  '  implicit val intOption: Show[Option[Int]] = null',
  '  implicit def list[A](implicit item: Show[A]): Show[List[A]] = null',
  '  implicit def pair[A, B](implicit a: Show[A], b: Show[B]): Show[(A, B)] = null',
  '}',
  'def show[A: Show](a: A): String = ""',
]

const everywhere = {
  'a search is followed to the deepest missing instance': [
    ...show,
    'show(List(1))',
    'show((1, List(true)))',
  ],
  'a loser is told why it lost': [
    ...show,
    'show(Option(1))',
    'def local(implicit mine: Show[Int]) = show(1)',
    'object Loud { implicit val loud: Show[Char] = null }',
    "def imported = { import Loud._; show('c') }",
  ],
  'ambiguity names both candidates, and divergence shows its loop': [
    'trait Tie; trait Hen; trait Egg',
    'implicit val left: Tie = null',
    'implicit val right: Tie = null',
    'implicit def hen(implicit egg: Egg): Hen = null',
    'implicit def egg(implicit hen: Hen): Egg = null',
    'implicitly[Tie]',
    'implicitly[Hen]',
  ],
  'conversions and implicit classes': [
    'import scala.language.implicitConversions',
    'class Meters; trait Loud[A]',
    'implicit def meters(n: Int): Meters = null',
    'implicit val text: Loud[String] = null',
    'implicit class Shouting[A](a: A)(implicit loud: Loud[A]) { def shout = 1 }',
    'val far: Meters = 3',
    '"a".shout',
    'true.shout',
  ],
  'near misses': [
    'trait Show[A]; class Animal; class Cat extends Animal',
    'val plain: Show[Long] = null',
    'object Extra { implicit val hidden: Show[Char] = null }',
    'implicit val animals: Show[Animal] = null',
    'implicit def pets[A <: Animal]: Show[Set[A]] = null',
    'implicitly[Show[Long]]',
    'implicitly[Show[Char]]',
    'implicitly[Show[Cat]]',
    'implicitly[Show[Set[Int]]]',
    'def generic[T] = implicitly[Show[T]]',
    'scala.concurrent.Future(1)',
    '5.seconds',
  ],
  'a default stands in for a missing implicit': [
    'implicit val name: String = ""',
    'def greet(implicit times: Int = 1, who: String) = who',
    'greet',
  ],
}

describe.each(scalaVersions)('Scala %s', (scala) => {
  test.each(Object.entries(everywhere))('%s', async (_, lines) => {
    expect(await outline(scala, lines)).toMatchSnapshot()
  })

  test('tracing changes no message', async () => {
    for (const lines of [
      everywhere['near misses'],
      everywhere['conversions and implicit classes'],
    ]) {
      const { code, compilation } = await explained(scala, lines)
      expect(compilation.diagnostics).toEqual(
        (await typechecker.check({ code, scala })).diagnostics,
      )
    }
  })

  test('inlays show what was inserted', async () => {
    const { code, inlays } = await explained(scala, [
      ...show,
      'implicit class Ops[A](a: A)(implicit ev: Show[A]) { def shown = "" }',
      'show(List(1).shown.length -> 2)',
    ])
    expect(inlays.map(({ kind }) => kind)).toEqual(['implicit', 'implicit', 'implicit'])
    expect(
      inlays
        .toSorted((a, b) => a.offset - b.offset)
        .map(({ offset, text }) => [code.slice(offset), text]),
    ).toEqual([
      ['List(1).shown.length -> 2)', 'Ops('],
      ['.shown.length -> 2)', ')(Show.list(Show.int))'],
      ['', `(${scala === '3' ? 'using ' : ''}Show.pair(Show.int, Show.int))`],
    ])
  })

  test('everyday code is routine, and other errors draw no search', async () => {
    const { explanations, inlays } = await explained(scala, [
      'println((1 to 3).map(_ + 1).toArray.sum -> "a".reverse)',
      'val wrong: String = 1',
      'List(1).nothing',
    ])
    expect(explanations.map(({ root }) => root.claim)).toContain('Numeric[Int]')
    expect(explanations.filter(({ routine, line }) => !routine || line > 1)).toEqual([])
    expect(inlays).toEqual([])
    expect(describeExplanations('a.scala', explanations)).toHaveLength(1)
    expect(groupsOf(explanations, []).map(({ folded }) => folded)).toEqual([true])
    expect(openAtOnce(explanations, []).size).toBe(0)
  })

  test("the library's fallbacks are not taken for the cause", async () => {
    const { explanations } = await explained(scala, ['class Cat', 'List((1, new Cat)).sorted'])
    expect(explanations.map(({ root }) => causeClaim(root))).toEqual(['Ordering[Cat]'])
  })

  test('evidence is shown as a subtype derivation', async () => {
    const { explanations } = await explained(scala, [
      'class Animal; class Cat extends Animal',
      'implicitly[Set[Cat] <:< Set[Animal]]',
      'implicitly[List[Cat] <:< List[Animal]]',
      'implicitly[Cat =:= Animal]',
    ])
    const [invariant, covariant, same] = explanations.map(({ root }) => root)
    expect(invariant.steps[0].claim).toBe('Set[Cat] <: Set[Animal]')
    expect(causeClaim(invariant)).toBe('Animal <: Cat')
    expect(linesOf(covariant).join('\n')).toContain('✓ Cat <: Animal')
    expect(same.steps.map(({ claim, status }) => [claim, status])).toEqual([
      ['Cat <: Animal', 'holds'],
      ['Animal <: Cat', 'fails'],
    ])
  })

  test('a call that goes to a member says so, if an implicit class would fit it too', async () => {
    const { explanations } = await explained(scala, [
      'class Ticket { def describe = "ticket"; def at(seat: Int) = 1 }',
      'implicit class Rich(t: Ticket) { def describe = "rich"; def at(row: String) = 2 }',
      'implicit class Anything[A](a: A) { def length = 0 }',
      'new Ticket().describe',
      'new Ticket().at(1)',
      'new Ticket().at("a")',
      '"abc".length',
    ])
    expect(explanations.map(({ line, root }) => [line, root.status])).toEqual([
      [4, 'note'],
      [6, 'holds'],
    ])
    expect(explanations[0].root.why).toContain('tries a member')
    expect(explanations[0].routine).toBeUndefined()
  })

  test('what is beside the point is no near miss, and draws no tree', async () => {
    const { compilation, explanations } = await explained(scala, [
      'import scala.language.implicitConversions; class Meters; trait Into[A, B]',
      'implicit def toInt(m: Meters): Int = 1',
      'def parse(text: String): Double = 1',
      'def toPay(total: Int) = { val discount = if (total > 9) total / 10; total - discount }',
      'Option(1) > 2',
      '"a" - 1',
      'class Dog(name: String) { def bark = name }; val rex = new Dog("Rex")',
      '"rex".bark',
      'object Any { implicit def into[A, B](a: A)(implicit by: Into[A, B]): B = ???; val d: Dog = 1 }',
    ])
    expect(new Set(compilation.diagnostics.map(({ line }) => line))).toEqual(
      new Set([4, 5, 6, 8, 9]),
    )
    expect(explanations.filter(({ routine }) => !routine).map(({ root }) => root.why)).toEqual([])
  })

  test('given code is searched, for instances and for near misses', async () => {
    const text =
      'trait Show[A]\nimplicit val int: Show[Int] = null\nobject Extra { implicit val long: Show[Long] = null }'
    const found = await outline(scala, ['implicitly[Show[Int]]', 'implicitly[Show[Long]]'], {
      given: [{ name: 'given.scala', text }],
    })
    expect(found).toContain('✓ int: Show[Int] | Defined in the code that comes before the snippet')
    expect(found).toContain('add `import Extra.long`')
  })

  test("for generated types, the tree's verdict is the compiler's and its cause is the missing instance", async () => {
    const { type } = fc.letrec<{ type: string }>((tie) => ({
      type: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('Int', 'Int', 'Boolean'),
        tie('type').map((item) => `List[${item}]`),
        fc.tuple(tie('type'), tie('type')).map(([a, b]) => `(${a}, ${b})`),
      ),
    }))
    const types = fc.sample(type, { seed: 4, numRuns: 30 })
    const { compilation, explanations } = await explained(scala, [
      ...show,
      ...types.map((each) => `implicitly[Show[${each}]]`),
    ])
    const failing = explanations.filter(({ root }) => root.status === 'fails')
    expect(explanations.map(({ root }) => root.claim)).toEqual(types.map((each) => `Show[${each}]`))
    expect(failing.map(({ line }) => line)).toEqual(compilation.diagnostics.map(({ line }) => line))
    expect(new Set(failing.map(({ root }) => causeClaim(root)))).toEqual(new Set(['Show[Boolean]']))
  })
})

test('Scala 2 skips an implicit that is hidden, or whose type is not yet inferred', async () => {
  const lines = [
    'object Early { def use = implicitly[Thread]; implicit val late = new Thread }',
    'implicit val name: String = ""',
    'def hide(name: Int) = implicitly[String]',
  ]
  expect(await outline('2.13', lines)).toMatchSnapshot()
})

test('Scala 2.12 shows how CanBuildFrom picks the result, and where a + came from', async () => {
  const lines = [
    'scala.collection.immutable.BitSet(1).map(_.toString)',
    'def add[T](a: T, b: T) = a + b',
  ]
  expect(await outline('2.12', lines)).toMatchSnapshot()
  expect((await explained('2.12', lines)).explanations.map(({ routine }) => routine)).toEqual([
    true,
    undefined,
  ])
})

test('Scala 3 extension methods, givens and NotGiven', async () => {
  const lines = [
    'trait Show[A] { extension (a: A) def show: String = "" }',
    'given int: Show[Int] = ???',
    'object Extra { given Show[Boolean] = ???; extension (s: String) def thrice = s }',
    'extension (s: String) def twice = s',
    'def star = { import Extra.*; summon[Show[Boolean]] }',
    '"a".twice',
    '1.show',
    '"a".thrice',
    'summon[scala.util.NotGiven[Show[Int]]]',
  ]
  expect(await outline('3', lines)).toMatchSnapshot()
})

test('on Scala 3, NotGiven shows the search that it turns round', async () => {
  const lines = [
    'import scala.util.NotGiven; trait Secret[A]',
    'given pin: Secret[Int] = ???',
    'summon[NotGiven[Secret[String]]]',
    'summon[NotGiven[Int =:= Int]]',
  ]
  expect(await outline('3', lines)).toMatchSnapshot()
})

test('a derivation by shapeless fails at the field that has no instance', async () => {
  const lines = [
    'import shapeless._',
    'trait Enc[A]',
    'implicit val int: Enc[Int] = null',
    'implicit val end: Enc[HNil] = null',
    'implicit def cons[H, T <: HList](implicit h: Lazy[Enc[H]], t: Enc[T]): Enc[H :: T] = null',
    'implicit def product[A, R](implicit g: Generic.Aux[A, R], e: Lazy[Enc[R]]): Enc[A] = null',
    'case class Row(id: Int, done: Boolean)',
    'implicitly[Enc[Row]]',
  ]
  const { explanations } = await explained('2.13', lines, { libraries: ['shapeless'] })
  expect(explanations.map(({ root }) => causeClaim(root))).toEqual(['Enc[Boolean]'])
})
