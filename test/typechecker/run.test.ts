import { describe, expect, test } from 'vitest'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

describe.each(scalaVersions)('running on Scala %s', (scala) => {
  const run = (code, rest = {}) => typechecker.run({ code, scala, ...rest })

  test("output is in order, in UTF-8, with the learner's own names", async () => {
    const result = await run(
      'class Cat\nprint("é🐈 ")\nSystem.err.println("err")\nprintln(new Cat().getClass.getName)',
    )
    expect(result).toMatchObject({ outcome: 'finished', output: 'é🐈 err\nCat\n' })
  })

  test('awaiting a Future does not deadlock', async () => {
    const code =
      'import scala.concurrent._, duration._, ExecutionContext.Implicits.global\nval n = 20\nlazy val m = 1\nprintln(Await.result(Future(n + m).map(_ * 2), 5.seconds))'
    expect(await run(code)).toMatchObject({ outcome: 'finished', output: '42\n' })
  })

  test("an exception points at the learner's line", async () => {
    const result = await run(
      'class Cat; class Dog\nprintln("before")\ndef cast(a: Any) =\n  a.asInstanceOf[Cat]\ncast(new Dog)',
    )
    expect(result).toMatchObject({ outcome: 'threw', output: 'before\n' })
    expect(result.thrown).toMatchObject({
      className: 'java.lang.ClassCastException',
      message: 'class Dog cannot be cast to class Cat',
      line: 4,
    })
    expect(result.thrown.frames[0]).toEqual({ method: 'cast', line: 4 })
  })

  test.each([
    'object Hello { def main(args: Array[String]): Unit = println("hi") }',
    'package a.b\nobject Hello { def main(args: Array[String]): Unit = println("hi") }',
    'val word = "hi"\nobject Hello { def main(args: Array[String]): Unit = println(word) }',
    'object Hello { def main(args: Array[String]): Unit = println("hi") }\nHello.main(Array())',
    scala === '3'
      ? '@main def hello() = println("hi")'
      : 'object Hello extends App { println("hi") }',
  ])('the entry point of %j runs once', async (code) => {
    expect(await run(code)).toMatchObject({ outcome: 'finished', output: 'hi\n' })
  })

  test('a macro above the divider expands below it', async () => {
    const definition =
      scala === '3'
        ? "import scala.quoted.*\ndef impl(n: Expr[Int])(using Quotes) = Expr(n.valueOrAbort + 1)\ninline def next(inline n: Int): Int = ${ impl('n) }"
        : 'import scala.language.experimental.macros\ndef impl(c: scala.reflect.macros.blackbox.Context)(n: c.Tree): c.Tree = { import c.universe._; q"$n + 1" }\ndef next(n: Int): Int = macro impl'
    const result = await run(
      `${definition}\n// ---- compiled separately ----\nprintln(next(1))\nsys.error("x")`,
      { libraries: scala === '3' ? [] : ['scala-reflect'] },
    )
    expect(result).toMatchObject({ outcome: 'threw', output: '2\n', thrown: { line: 6 } })
  })

  test('probes are judged one by one, against names that the snippet cannot take over', async () => {
    const given = [{ name: 'given.scala', text: 'class Cat' }]
    const code = 'def assert(b: Boolean) = ()\nclass Set\ndef twice(n: Int) = n * 2\nprintln("own")'
    const probes = [
      { code: 'val c: Cat = new Cat; val s: Set = new Set', run: false },
      { code: 'twice("a")', run: false },
      { code: 'class Box[+A] { def put(a: A) = () }', run: false },
      { code: 'assert(twice(2) == 5)', run: true },
      { code: 'println(twice(2))', run: true },
      { code: 'sys.exit(0)', run: true },
      { code: 'println(1)', run: true },
    ]
    const report = await typechecker.probe({ code, scala, given }, probes, { mayShadow: ['Set'] })
    expect(report.probes.map(({ errors, ran }) => ran ?? errors.length)).toEqual([
      0,
      1,
      1,
      'threw',
      'held',
      'unreported',
      'unreported',
    ])
    expect(report.probes[4].output).toBe('4\n')
    expect(report.execution).toMatchObject({ outcome: 'finished', output: 'own\n' })
  })
})

describe('a program that goes wrong', () => {
  const run = (code, request = {}, rest = {}) =>
    typechecker.run({ code, scala: '2.13', ...rest }, request)

  test.each([
    ['sys.exit(3)', { outcome: 'exited', exitCode: 3 }],
    ['sys.exit(0)', { outcome: 'exited', exitCode: 0 }],
    [
      'def f(n: Int): Int = 1 + f(n)\nf(1)',
      { outcome: 'threw', thrown: { className: 'java.lang.StackOverflowError', line: 1 } },
    ],
    [
      'var all = List.empty[Array[Int]]\nwhile (true) all ::= new Array[Int](1)',
      { outcome: 'threw', thrown: { className: 'java.lang.OutOfMemoryError' } },
    ],
    [
      'while (true) println("flood " * 20)',
      { outcome: 'stopped', reason: 'Stopped after printing 100,000 characters.' },
    ],
    ['println(scala.io.StdIn.readLine())', { outcome: 'finished', output: 'null\n' }],
    ['val n: Int = ""', { outcome: 'rejected' }],
  ])('%j ends cleanly', async (code, expected) => {
    expect(await run(code)).toMatchObject(expected)
  })

  test('output streams, and survives Stop', async () => {
    const stop = new AbortController()
    const result = await run('print("going")\nwhile (true) {}', {
      signal: stop.signal,
      onOutput: () => stop.abort(),
    })
    expect(result).toMatchObject({ outcome: 'stopped', output: 'going', reason: 'Stopped.' })
  })

  test('an endless loop is stopped, and the next run is unharmed', async () => {
    const result = await run('sys.props("seen") = "yes"\nwhile (true) {}')
    expect(result).toMatchObject({
      outcome: 'stopped',
      reason: expect.stringContaining('after 10 seconds'),
    })
    expect((await run('println(sys.props.get("seen"))')).output).toBe('None\n')
  })

  test('given Java code is compiled and can be called', async () => {
    const given = [
      {
        name: 'Log.java',
        text: 'package logs; public class Log { public static String of(Object... all) { return "n=" + all.length; } }',
      },
    ]
    expect(await run('println(logs.Log.of("a", "b"))', {}, { given })).toMatchObject({
      outcome: 'finished',
      output: 'n=2\n',
    })
  })
})
