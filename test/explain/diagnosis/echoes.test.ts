import { describe, expect, test } from 'vitest'
import { withEchoes } from '../../../main/explain/diagnosis/echoes'
import { diagnosed } from '../../support/diagnoses'

/** The lines of the diagnostics that are no echoes, and whether any echo is folded away. */
async function folded(scala, code) {
  const { diagnostics } = await diagnosed(scala, code)
  const lines = diagnostics.filter(({ echoOf }) => echoOf === undefined).map(({ line }) => line)
  return { lines, hasEchoes: lines.length < diagnostics.length }
}

test.each([
  ['2.13', 'a syntax error, on its line', 'val name = “Ada”'],
  ['3', 'a syntax error, on its line', 'val name = “Ada”'],
  ['2.13', 'a syntax error, at the end', 'def twice(n) = n * 2\nval m = 1'],
  ['3', 'a syntax error, in a definition that it swallowed', 'val s = "abc\nval t = s\nprintln(t)'],
  ['2.13', 'a syntax error, at the next brace', 'def f = { for (i = 0) println(i)\n}'],
  ['2.13', 'an unknown name', 'println(totl)\nprintln(totl + 1)'],
  ['2.13', 'a failed import', 'import scala.colection.mutable.Stack\nval s = Stack(1)'],
  ['3', 'a failed import', 'import scala.util.{Tri, Random}\nval t = Tri(1)'],
])('on Scala %s, what follows from %s is an echo', async (scala, _, code) => {
  expect(await folded(scala, code)).toEqual({ lines: [1], hasEchoes: true })
})

describe.each(['2.13', '3'] as const)('Scala %s', (scala) => {
  test.each([
    [
      'syntax errors on two lines',
      scala === '3' ? 'List(1 2)\nList(3 4)' : 'val a = 1 val b = 2\nval c = 1 val d = 2',
      [1, 2],
    ],
    ['a failed import and another name', 'import scala.util.Tri\nprintln(totl)', [1, 2]],
    [
      'two missing arguments at one place',
      'class A; class B\ndef f(implicit a: A, b: B) = 1\nval n: Int = f\nval m: Int = f',
      [3, 4],
    ],
  ])('%s stay apart', async (_, code, lines) => {
    expect([...new Set((await folded(scala, code)).lines)]).toEqual(lines)
  })

  test('a bracket is called unclosed only if it is', async () => {
    const open = await diagnosed(scala, 'val n = List(1, 2).map(_ + (3 * 4)\nval m = 1')
    expect([open.first?.cause, open.first?.origin?.span.from]).toEqual(['unclosed-bracket', 22])
    const closed = await diagnosed(scala, 'val n = List(1 2)')
    expect([closed.first?.kind, closed.first?.cause]).toEqual([
      'missing-closing-bracket',
      undefined,
    ])
    expect((await diagnosed(scala, 'println(1))')).first?.cause).toBe('extra-bracket')
  })

  test('what an unclosed bracket has swallowed is an echo', async () => {
    const code = 'def f = {\n  val xs = List(1, 2\n  println(xs)\n}'
    expect((await folded(scala, code)).lines).toEqual([4])
  })

  test('a tree that only restates its error comes after one that does not', async () => {
    const code = 'val n: Int = "one"\nval words = Set("a")\nval things: Set[Any] = words'
    const { explanations } = await diagnosed(scala, code)
    const failing = explanations.filter(({ root }) => root.status === 'fails')
    expect(failing[0]).toMatchObject({ line: 3, diagnostic: 1 })
    expect(failing.at(-1)).toMatchObject({ line: 1, aside: true })
  })
})

test('an echo names the first error of its chain, and a circle hides nothing', () => {
  const chain = (...echoes) =>
    withEchoes(
      echoes.map((echoOf, key) => ({
        key,
        echoOf,
        severity: 'error',
        line: 1,
        column: 1,
        span: { from: key, to: key },
        message: '',
      })),
    ).map(({ echoOf }) => echoOf)
  expect(chain(undefined, 0, 1)).toEqual([undefined, 0, 0])
  expect(chain(1, 0, 7)).toEqual([undefined, undefined, undefined])
})
