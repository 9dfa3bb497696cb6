import { describe, expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { diagnosed } from '../../support/diagnoses'

const colours =
  'sealed trait Colour; case object Red extends Colour; case class Mix(parts: Int) extends Colour\n'
const settings =
  'sealed trait Setting[A]; case class Volume(level: Int) extends Setting[Int]; case object Mute extends Setting[Boolean]\n'

/** Code, its cause, some of the words, and the code of its origin. Every other message is an echo. */
const samples = [
  [
    'case class Point(x: Int, y: Int)\ndef f(p: Point) = p match { case Point(x, y, z) => x + z }',
    'other-field-count',
    '`Point` has 2 fields',
  ],
  [
    'val quit = "q"; val leave = "x"\ndef done(key: String) = key match { case quit | leave => true; case _ => false }',
    'lower-case-name-binds',
    'not compared with the existing `quit`',
    'quit',
  ],
  [
    'def f(o: Option[Int]) = o match { case Some(n) | None => 1 }',
    'variable-in-alternative',
    '`n` makes a new variable',
  ],
  [
    'def f(n: Int, limit: Int) = n match { case limit => 1; case 0 => 2; case _ => 3 }',
    'lower-case-name-binds',
    'put its name in backticks',
    'limit',
  ],
  // Neither a `var` nor a name out of scope could stand in backticks.
  [
    'var limit = 1; def g(limit: Int) = 1\ndef f(n: Int) = n match { case limit => 1; case 0 => 2 }',
    'catch-all-above',
    '`case limit` makes a new variable and matches every value',
    'limit',
  ],
  [
    'def f(o: Option[Int]) = o match { case Some(n) => 1; case Some(0) => 2; case None => 3 }',
    'wider-case-above',
    'all that `case Some(0)` matches',
    'Some(n)',
  ],
  [
    'class Pet; class Cat extends Pet\ndef f(a: Any) = a match { case _: Pet => 1; case _: Cat => 2; case _ => 3 }',
    'wider-case-above',
    'all that `case _: Cat` matches',
    '_: Pet',
  ],
  [
    `${colours}def f(c: Colour) = c match { case Red => 1 }`,
    'missing-case',
    'do not cover `Mix(_)`, so',
  ],
  [
    `${colours}def f(c: Colour) = c match { case Red => 1; case Mix => 2 }`,
    'extractor-without-parentheses',
    'write `Mix()`',
  ],
  [
    'def f(s: String) = s match { case n: Int => n; case _ => 0 }',
    'pattern-of-other-type',
    '`String`, so it can never be the `Int`',
  ],
  [
    'def f(n: Int) = n match { case "1" => 1; case _ => 0 }',
    'pattern-of-other-type',
    'cannot be compared with `"1"`',
  ],
  [
    'def f(v: Vector[Int]) = v match { case h :: t => h }',
    'cons-on-other-sequence',
    '`Vector[Int]`',
  ],
  ['val (a, b) = (1, 2, 3)', 'pattern-of-other-type', 'not a tuple of 2 elements'],
  [
    'List(1).map { case (a, b) => a + b }',
    'pattern-of-other-type',
    '`Int`, which is not a tuple of 2 elements',
  ],
  [
    'class Dog(val age: Int)\ndef f(d: Dog) = d match { case Dog(age) => age }',
    'no-unapply',
    '`Dog` is not a case class',
  ],
  [
    'def f(a: Any) = a match { case _: List[Int] => 1; case _ => 2 }',
    'erased-type-argument',
    'tests only for `List`',
  ],
  [
    'def f[T](a: Any) = a match { case _: T => 1; case _ => 2 }',
    'erased-type-parameter',
    'What `T` stands for is erased',
  ],
]

describe.each(scalaVersions)('Scala %s', (scala) => {
  test.each(samples)('%s', async (code, cause, words, origin) => {
    const found = await diagnosed(scala, code)
    expect(found.diagnostics.filter(({ echoOf }) => echoOf === undefined)).toMatchObject([
      { cause, plain: expect.stringContaining(words) },
    ])
    if (origin) expect(found.origin).toBe(origin)
  })

  test('each match has its own missing cases, also inside another match', async () => {
    const { diagnostics } = await diagnosed(
      scala,
      `${colours}def f(a: Colour, b: Option[Colour]) = a match { case Mix(_) => b match { case Some(_) => 1 } }`,
    )
    expect(diagnostics.map(({ plain }) => /cover (.*), so/.exec(plain)[1]).sort()).toEqual([
      '`None`',
      '`Red`',
    ])
  })

  test('a pattern of a `for` is blamed, and not what uses its names', async () => {
    const { diagnostics } = await diagnosed(scala, 'for ((a, b, c) <- Map(1 -> 2)) yield a + c')
    const causes = diagnostics
      .filter(({ echoOf }) => echoOf === undefined)
      .map(({ plain }) => plain)
    expect(causes[0]).toContain('not a tuple of 3 elements')
    expect(causes.filter((words) => !words.includes('not a tuple'))).toEqual([])
  })
})

describe.each(['2.12', '2.13'])('Scala %s', (scala) => {
  test("a class's type parameter is not refined by a pattern", async () => {
    const { diagnostics, trees } = await diagnosed(
      scala,
      `${settings}class Reader[A](setting: Setting[A]) { def value: A = setting match { case Volume(level) => level; case Mute => true } }`,
    )
    expect(
      diagnostics.filter(({ echoOf }) => echoOf === undefined).map(({ cause }) => cause),
    ).toEqual(['class-parameter-not-refined', 'class-parameter-not-refined'])
    expect(diagnostics[0].plain).toMatch(/^`A` is a type parameter of the class `Reader`/)
    expect(trees).not.toContain('never')
  })

  test('a case of another type argument is named with its own', async () => {
    const { first } = await diagnosed(
      scala,
      `${settings}def f(s: Setting[Boolean]) = s match { case Volume(_) => 1 }`,
    )
    expect(first.plain).toBe(
      '`Volume` extends `Setting[Int]`, but the value has type `Setting[Boolean]`.',
    )
  })
})

// Scala 2.12 passes over the `unapply` of a case class, and accepts this.
test.each(['2.13', '3'])('a written unapply decides the number of parts on %s', async (scala) => {
  const { first } = await diagnosed(
    scala,
    `case class Song(title: String, year: Int, plays: Int)
object Song { def unapply(s: Song): Option[(String, Int)] = Some((s.title, s.year)) }
def name(s: Song) = s match { case Song(title, year, plays) => title }`,
  )
  expect(first).toMatchObject({ severity: 'error', cause: 'unapply-gives-other-count' })
  expect(first.plain).toContain(
    'offers 2 values of types `String` and `Int`, but the pattern has 3',
  )
})

test('a comma in a missing string does not split the case', async () => {
  const code = 'def f(s: "a, b" | "c") = s match { case "c" => 1 }'
  expect((await diagnosed('3', code)).first.plain).toContain('do not cover `"a, b"`, so')
})

test('a case of an enum that is not in scope is not said to need lower case', async () => {
  const { first, trees } = await diagnosed(
    '3',
    'enum Signal { case Stop, Go }\ndef f(s: Signal) = s match { case Stop => 0; case Go => 1 }',
  )
  expect(first.cause).toBe('name-inside-object')
  expect(trees).toContain('none is in scope')
  expect(trees).not.toContain('lower case')
})
