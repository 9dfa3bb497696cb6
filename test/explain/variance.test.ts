import { describe, expect, test } from 'vitest'
import type { Step } from '../../main/explain/explanation'
import { explainVariance } from '../../main/explain/variance'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const animals = 'class Animal; class Cat extends Animal; class Dog extends Animal'

async function explained(scala: ScalaVersion, lines: string[]) {
  const code = [animals, ...lines].join('\n')
  const compilation = await typechecker.check({ code, scala }, { topics: ['variance'] })
  expect(compilation.reason).toBeUndefined()
  expect(compilation.failedTopics ?? []).toEqual([])
  return { code, outcome: compilation.outcome, ...explainVariance(compilation, code) }
}

const signs = { holds: '✓', fails: '✗', note: '•' }
const linesOf = ({ status, claim, why, steps }: Step): string[] => [
  `${signs[status]} ${claim} | ${why}`,
  ...steps.flatMap(linesOf).map((line) => `  ${line}`),
]

async function outline(scala: ScalaVersion, lines: string[]) {
  const { code, explanations } = await explained(scala, lines)
  return explanations
    .toSorted((a, b) => a.span.from - b.span.from)
    .map(({ line, root }) => [code.split('\n')[line - 1], ...linesOf(root)].join('\n'))
    .join('\n\n')
}

const alikeEverywhere = {
  'an invariant parameter asks both directions': [
    'class Box[A](val item: A)',
    'class Cell[A](var item: A)',
    'def box(x: Box[Cat]): Box[Animal] = x',
    'def cell(x: Cell[Cat]): Cell[Animal] = x',
  ],
  'a mismatch is followed through aliases, functions, parents, tuples and bounds': [
    'type Handler[A] = List[A] => Unit',
    'def alias(x: Handler[Cat]): Handler[Animal] = x',
    'def parent(x: Map[String, Dog]): Iterable[(String, Cat)] = x',
    'def bound[A <: Animal](x: List[A]): List[Cat] = x',
    'def arity(x: (Int, Int) => Int): Int => Int = x',
    'def names(x: collection.Seq[Int]): collection.immutable.Seq[Int] = x',
  ],
  'types that were still to be inferred are not blamed': [
    'class Cage[A <: Animal](a: A)',
    'def first[A](items: List[A]) = items.head',
    'new Cage("s")',
    'first(Some(1))',
    'val either: Either[String, Int] = Right("x")',
    'def call(f: Cat => Int, dog: Dog) = f(dog)',
  ],
  'what variance lets in is derived': [
    'def count(all: Seq[Animal]) = all.size',
    'val cats = List(new Cat)',
    'count(cats)',
    'val describe: Animal => String = _.toString',
    'cats.map(describe)',
  ],
  'a misplaced parameter gets its chain of positions': [
    'trait Crate[+A] { def put(item: A): Unit }',
    'trait Feed[+A] { def each(f: (A => Int) => Int): Unit }',
    'class Cell[+A](var item: A)',
    'trait Judge[-A] extends Comparable[A]',
  ],
  'well-placed parameters say why': [
    'class Stack[+A](top: A) {',
    '  private[this] var last: A = top',
    '  def push[B >: A](item: B): Stack[B] = new Stack(item)',
    '}',
  ],
  'a broken bound is derived': ['class Cage[A <: Cat]', 'def open(cage: Cage[Dog]) = 1'],
  'an incompatible override is derived': [
    'trait Shop { def stock: List[Cat] }',
    'trait Zoo extends Shop { def stock: List[Animal] }',
  ],
}

test.each(Object.entries(alikeEverywhere))('%s, alike on every compiler', async (_name, lines) => {
  const newest = await outline('3', lines)
  expect(newest).toMatchSnapshot()
  expect(await outline('2.13', lines)).toBe(newest)
  expect(await outline('2.12', lines)).toBe(newest)
})

test("an enum's parameter answers for its cases", async () => {
  const lines = ['enum Job[+A] { case Idle; case Done(result: A); case Waiting(next: A => Unit) }']
  const { explanations } = await explained('3', lines)
  expect(
    explanations.map(({ root }) => [root.claim, root.status, root.steps.at(-1)?.claim]),
  ).toEqual([['Job[+A]', 'fails', 'A can only be invariant']])
})

describe.each(scalaVersions)('on Scala %s', (scala) => {
  test('wildcards, intersections and unions are taken apart', async () => {
    const lines = [
      'def narrow(x: Array[Animal]): Array[_ <: Cat] = x',
      'def unknown(x: Set[_ <: Cat]): Set[Cat] = x',
      'def both(x: Cat): Animal with Cloneable = x',
      ...(scala === '3' ? ['def either(x: List[Cat | Dog]): List[Cat] = x'] : []),
    ]
    expect(await outline(scala, lines)).toMatchSnapshot()
  })

  test('each occurrence is marked with its position, even beside a type error', async () => {
    const { code, marks } = await explained(scala, [
      'trait Pipe[-A, +B] { def f(g: B => A /* B */, b: B): Array[A] }',
      'val broken: Int = ""',
    ])
    const marked = marks.reduceRight(
      (text, { span, position, offends }) =>
        `${text.slice(0, span.to)}‹${position}${offends ? '!' : ''}›${text.slice(span.to)}`,
      code,
    )
    expect(marked.split('\n')[1]).toBe(
      'trait Pipe[-A, +B] { def f(g: B‹covariant› => A‹contravariant› /* B */, b: B‹contravariant!›): Array[A‹invariant!›] }',
    )
  })

  test('ordinary code has nothing to explain', async () => {
    const { outcome, explanations, marks } = await explained(scala, [
      'val none: Option[Int] = None',
      'val empty: List[Cat] = Nil',
      'def half(n: Int): Either[String, Int] = if (n % 2 == 0) Right(n / 2) else Left("odd")',
      'for (a <- List(1); b <- Option(a) if b > 0) println(s"$a $b")',
      'println((List(1) ++ Vector(2)).zip(List("a")).toMap.getOrElse(1, "b"))',
      'val pet: Animal = new Cat',
    ])
    expect({ outcome, explanations, marks }).toEqual({
      outcome: 'accepted',
      explanations: [],
      marks: [],
    })
  })

  test('an arrow is drawn for each direction that an argument must go', async () => {
    const { explanations } = await explained(scala, ['def f(x: Cat => Cat): Animal => Animal = x'])
    expect(explanations[0]?.root.figure).toMatchObject({
      form: 'function',
      columns: [
        { variance: 'contravariant', arrows: [{ reversed: true, holds: false }] },
        { variance: 'covariant', arrows: [{ reversed: false, holds: true }] },
      ],
    })
  })
})
