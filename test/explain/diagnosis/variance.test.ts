import { describe, expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { diagnosed } from '../../support/diagnoses'

const pets = 'class Pet; class Cat extends Pet\n'

describe.each(scalaVersions)('Scala %s', (scala) => {
  test.each([
    [
      'class Crate[+A] { def put(item: A): Unit = () }',
      'covariant-taken-in',
      '`put` takes `A` in through its parameter `item`',
    ],
    ['class Cell[+A](var item: A)', 'sign-on-var', '`item` is a `var`'],
    ['trait Sink[-A] { def last: List[A] }', 'contravariant-handed-out', '`last` hands `A` out'],
    ['trait Stack[+A] { def all: Array[A] }', 'sign-inside-invariant-type', 'inside `Array`'],
    [
      'trait Stack[+A] { def test: A => Boolean }',
      'sign-flipped-by-type',
      'the type `A => Boolean`',
    ],
    ['trait Stack[+A] { def push[B <: A](b: B): Unit }', 'sign-in-bound', '`B` of `push`'],
    ['type Test[+A] = A => Boolean', 'sign-flipped-by-type', 'could have `-A`'],
  ])('%s', async (code, cause, words) => {
    const { diagnostics, origin } = await diagnosed(scala, code)
    expect(diagnostics.filter(({ echoOf }) => echoOf === undefined)).toMatchObject([
      { kind: 'variance-position', cause, plain: expect.stringContaining(words) },
    ])
    expect(origin).toBe(/[+-]A/.exec(code)[0])
  })

  test('errors on one line keep their own parameters', async () => {
    const { diagnostics } = await diagnosed(
      scala,
      'trait Pipe[-I, +O] { def first: I; def put(last: O): Unit }',
    )
    expect(diagnostics.map(({ origin }) => origin.why).sort()).toEqual([
      'This sign makes `I` contravariant.',
      'This sign makes `O` covariant.',
    ])
  })

  test('a position that the compiler has not checked yet draws no tree', async () => {
    const { explanations } = await diagnosed(
      scala,
      'class Crate[+A] { def put(item: A) = () }; missing',
    )
    expect(explanations.filter(({ topic }) => topic === 'variance')).toEqual([])
  })

  test('each written bound is explained once, with its own argument', async () => {
    const { diagnostics } = await diagnosed(
      scala,
      `${pets}class Shelter[A <: Pet]\nval made = new Shelter[String]\ndef f(a: Shelter[Int], b: Shelter[Long]) = 1`,
    )
    expect(
      diagnostics.filter(({ echoOf }) => echoOf === undefined).map(({ plain }) => plain),
    ).toEqual(
      ['String', 'Int', 'Long'].map(
        (type) =>
          `\`${type}\` does not extend \`Pet\`, which \`Shelter\` requires of its type parameter \`A\`.`,
      ),
    )
  })

  // `@` stands for the sign.
  test.each([
    ['trait Box[@A] { def put(a: A): Unit }', 'Box[Pet]', 'Box[Cat]'],
    ['trait Box[@A] { def put(a: A): Unit }', 'Box[Cat]', 'Box[Pet]'],
    ['trait Box[@A] { def get: A; def again: Box[A] }', 'Box[Cat]', 'Box[Pet]'],
    ['trait Box[@A] { def get: A; def join(other: Box[A]): Unit }', 'Box[Cat]', 'Box[Pet]'],
    ['trait Box[@A] { def get: A }', 'Set[Box[Cat]]', 'Set[Box[Pet]]'],
    ['trait Box[@A] { def get: A }', '(Box[Cat], Int)', '(Box[Pet], String)'],
  ])('a sign is hinted at just where it compiles: %s, %s as %s', async (box, found, required) => {
    const code = (sign) => `${pets}${box.replace('@', sign)}\ndef f(b: ${found}): ${required} = b`
    const { first, trees } = await diagnosed(scala, code(''))
    for (const sign of ['+', '-']) {
      const compiles = (await diagnosed(scala, code(sign))).diagnostics.length === 0
      expect(trees.includes(`${sign}A`), trees).toBe(compiles)
      expect(first.plain.includes(`can be declared with \`${sign}A\``), first.plain).toBe(compiles)
    }
  })

  test('invariance is not blamed where no sign would help', async () => {
    const { first, trees } = await diagnosed(
      scala,
      'val words = Set("a")\nval numbers: Set[Int] = words',
    )
    expect(trees).toContain('of `String` and `Int` is a subtype of the other')
    expect(first.plain + trees).not.toContain('invariant')
  })
})
