import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadCourse } from '../../../main/course'
import { findHabits } from '../../../main/explain/diagnosis/habits'
import { readTokens } from '../../../main/explain/diagnosis/habits/tokens'
import { applyEdits, canApply } from '../../../main/shared/edits'
import { diagnosed } from '../../support/diagnoses'
import { typechecker } from '../../support/typechecker'

/** The cause, the code, and a part of the words. */
type Row = [string, string, string]

const values = 'val xs = Array(1, 2); val a = 1; val ok = true; var i = 0\n'

const onBoth: Row[] = [
  [
    'java-method',
    'public static int add(int a, int b) { return a + b; }',
    '`def add(a: Int, b: Int): Int =`',
  ],
  [
    'java-method',
    'class Main {\n  public static void main(String[] args) {\n    println("hi");\n  }\n}',
    '`def main(args: Array[String]): Unit =`',
  ],
  ['java-method', 'void greet() {\n  println("hi")\n}\ngreet()', '`def greet(): Unit =`'],
  ['java-variable', 'int x = 5;\nprintln(x)', '`val x: Int = ...`'],
  ['java-variable', 'double sum = 0;\nsum += 1', '`var sum: Double = ...`'],
  ['java-variable', 'List<String> names = List("a");', '`val names: List[String] = ...`'],
  ['java-variable', 'int[] ns = {1, 2, 3};', '`val ns: Array[Int] = ...`'],
  ['java-variable', 'val int x = 5', '`val x: Int`'],
  ['java-parameters', 'class Dog(String name, int age)', '`(name: String, age: Int)`'],
  ['java-public', 'public class Dog', 'no `public`'],
  ['java-static', 'object A {\n  static def one = 1\n}', 'no `static`'],
  ['java-void', 'def greet(): void = println("hi")', '`Unit`'],
  ['java-implements', 'trait A; class B\nclass C extends B implements A', 'no `implements`'],
  ['java-throws', 'def f(): Int throws Exception = 1', 'no `throws`'],
  ['keyword-from-other-language', 'interface Shape {\n  def area: Double\n}', '`trait`'],
  ['keyword-from-other-language', 'let x = 5', '`val`'],
  ['java-for-loop', 'for (int n = 0; n < 10; n++) { println(n) }', '`for (n <- 0 until 10)`'],
  ['java-for-loop', 'for (var n = 9; n >= 0; n -= 3) println(n)', '`for (n <- 9 to 0 by -3)`'],
  ['for-without-arrow', 'for (int x : xs) println(x)', '`for (x <- xs)`'],
  ['for-without-arrow', 'for (x in xs) println(x)', '`for (x <- xs)`'],
  [
    'java-switch',
    'switch (a) {\n  case 1: println("one"); break;\n  default: println("more");\n}',
    '`a match {',
  ],
  ['case-without-arrow', 'a match { case 1 -> "one" }', 'has `->`'],
  ['java-default-case', 'a match {\n  case 1 => "one"\n  default => "more"\n}', '`case _ =>`'],
  ['match-before-value', 'match a {\n  case 1 => "one"\n}', '`a match`'],
  ['java-catch', 'try { println(1) } catch (Exception e) { println(e) }', 'case e: Exception =>'],
  ['java-conditional', 'val b = a > 2 ? "big" : "small"', '`if (a > 2) "big" else "small"`'],
  ['java-conditional', 'println(ok ? xs(0) : xs(1))', '`if (ok) xs(0) else xs(1)`'],
  ['index-in-square-brackets', 'val y = xs[0]', '`xs(0)`'],
  ['index-in-square-brackets', 'xs[i + 1] = 3', '`xs(i + 1)`'],
  ['index-in-square-brackets', 'val ys = xs[1:2]', '`xs.slice(1, 2)`'],
  ['angle-brackets', 'def f(m: Map<String, List<Int>>): Int = 1', '`Map[String, List[Int]]`'],
  ['angle-brackets', 'class Box<T>(value: T)', '`Box[T]`'],
  ['java-array', 'def f(args: String[]): Int = 1', '`Array[String]`'],
  ['java-array', 'val ns = new int[5]', '`new Array[Int](5)`'],
  ['java-cast', 'val d = (double) a / 2', '`a.toDouble`'],
  ['java-instanceof', 'if ((a: Any) instanceof String) println(1)', '`.isInstanceOf[String]`'],
  ['java-lambda', 'xs.reduce((m, n) -> m + n)', '`(m, n) => ...`'],
  ['increment-operator', '++i', '`i += 1`'],
  ['python-def', 'def twice(x: Int) -> Int:\n    return x * 2', '`def twice(x: Int): Int =`'],
  ['python-class', 'class Pet\nclass Dog(Pet):\n    def legs = 4', '`class Dog extends Pet`'],
  [
    'python-block',
    'if a > 1:\n    println(1)\nelif a > 0:\n    println(2)\nelse:\n    println(3)',
    'ends in a colon',
  ],
  ['python-block', 'for n in range(10):\n    println(n)', 'n <- 0 until 10'],
  ['python-elif', 'if (a > 1) println(1)\nelif (a > 0) println(2)\nelse println(3)', '`else if`'],
  ['python-import', 'from scala.util import Try\nTry(1)', '`import scala.util.Try`'],
  ['python-lambda', 'xs.map(lambda x: x + 1)', '`x => ...`'],
  ['python-operator', 'if (a > 0 and a < 5) println(a)', '`&&`'],
  ['python-operator', 'if (not a > 1) println(1)', '`!(a > 1)`'],
  ['text-in-single-quotes', "println('Hi, there!')", '`"Hi, there!"`'],
  ['python-boolean', 'val done = True', '`true`'],
  ['python-function', 'val n = len(xs)', '`xs.size`'],
  ['increment-operator', 'while (i < 3) { i++ }', '`i += 1`'],
  ['python-comment', '# the start', '`//`'],
  ['python-list', 'val grid = [[1, 2], [3]]', '`List(...)`'],
  ['python-comprehension', 'val ys = [x * 2 for x in xs]', '`for (x <- xs) yield x * 2`'],
  ['python-conditional', 'val b = "big" if a > 0 else "small"', '`if (a > 0) "big" else "small"`'],
  ['collection-in-braces', 'val m = {"a": 1, "b": 2}', '`Map(key -> value, ...)`'],
  ['text-in-single-quotes', "println(f'{a} more')", '`s"${a} more"`'],
  ['method-without-equals', 'def twice(n: Int): Int {\n  n * 2\n}', 'result type'],
  ['result-without-colon', 'def twice(n: Int) Int = n * 2', '`): Int`'],
  ['condition-without-parentheses', 'if a > 1 {\n  println(a)\n}', '`if (a > 1)`'],
  ['method-without-equals', 'def greet() { println("hi") }', '`greet` has no `=`'],
]

const only: Record<'2.13' | '3', Row[]> = {
  '2.13': [
    ['scala-3-syntax', 'enum Colour:\n  case Red, Green', 'a sealed trait'],
    ['scala-3-syntax', 'extension (n: Int) def twice = n * 2', 'an implicit class'],
    ['scala-3-syntax', 'given limit: Int = 3', '`given` belongs to Scala 3'],
    ['scala-3-syntax', 'def f(using n: Int) = n', '`implicit`'],
    ['scala-3-syntax', 'class Dog(name: String):\n  def bark = name', 'in braces'],
    ['scala-3-syntax', 'val n = if a > 0 then 1 else 2', '`if (a > 0)`'],
    ['scala-3-syntax', 'for x <- xs do\n  println(x)\n  println(x)', '`for (x <- xs)`'],
    [
      'scala-3-syntax',
      'def f(n: Int) = n match\n  case 1 => "one"\n  case _ => "more"',
      'in braces',
    ],
    ['scala-3-syntax', 'def f(n: Int): Int =\n  val m = n + 1\n  m * 2', 'only indented'],
    ['scala-3-syntax', 'import scala.util.*\nval t = Try(1)', 'the wildcard is `_`'],
  ],
  '3': [
    [
      'java-variable',
      'import java.util.ArrayList\nArrayList<String> names = new ArrayList<>();',
      'ArrayList[String]',
    ],
    ['scala-2-syntax', 'do {\n  i += 1\n} while (i < 3)', 'no `do ... while`'],
    ['java-enum', 'enum Colour { RED, GREEN }', '`case RED, ...`'],
  ],
}

/** These cannot be rewritten without the author. */
const withoutEdits: ['2.13' | '3', ...Row][] = [
  ['3', 'python-operator', 'val n = 3 ** 2', 'math.pow'],
  ['3', 'break-or-continue', 'for (n <- 1 to 3) {\n  if (n > 1) continue\n}', 'no `continue`'],
  ['3', 'python-def', 'def twice(x):\n    return x * 2', '`def twice(x: ...): ... =`'],
  [
    '3',
    'java-constructor',
    'class Dog {\n  public Dog(int age) { println(age) }\n}',
    '`class Dog(age: Int)`',
  ],
  ['2.13', 'java-for-loop', 'for (int n = 1; n < 99; n *= 2) println(n)', ', as in'],
  ['2.13', 'java-switch', 'switch (1) {\n  case 1:\n  case 2: println(2)\n}', 'no `switch`'],
]

async function habitIn(scala: '2.13' | '3', code: string, cause: string, words: string) {
  const { diagnostics } = await diagnosed(scala, code)
  const said = diagnostics.filter(({ echoOf }) => echoOf === undefined)
  expect(said).toMatchObject([{ cause, plain: expect.stringContaining(words) }])
  return findHabits(diagnostics, code, scala === '3').flatMap(({ edits = [] }) => edits)
}

describe.each(['2.13', '3'] as const)('Scala %s', (scala) => {
  test.each([...onBoth, ...only[scala]])(
    '%s is all that is said of %j, and its edits compile',
    async (cause, sample, words) => {
      const code = values + sample
      const edits = await habitIn(scala, code, cause, words)
      expect(edits).not.toEqual([])
      const fixed = applyEdits(code, edits)
      expect((await typechecker.check({ code: fixed, scala })).outcome, fixed).toBe('accepted')
    },
  )

  test.each([
    ['a pair with an unknown key', 'val m = Map(key -> 1)'],
    ['a misspelt type argument', 'val n = xs.asInstanceOf[int]'],
    ['an own `and`', 'class Rule { def and(other: Rule) = this }\nnew Rule and 1'],
    ['an own `?`', 'class Ask { def ?(n: Int) = n }\nval s: String = (new Ask) ? 1 : Int'],
    ['a comparison', 'val N = 1; val M = "2"\nval b = N<M'],
    ['a result type on the next line', 'def f(n: Int):\n    Int = "one"'],
    ['a lambda in a string', 'val n: Int = "lambda x: x # [1, 2]"'],
  ])('%s is no habit', async (_, sample) => {
    const { diagnostics } = await diagnosed(scala, values + sample)
    expect(diagnostics).not.toEqual([])
    expect(findHabits(diagnostics, values + sample, scala === '3')).toEqual([])
  })
})

test.each(withoutEdits)('on Scala %s, %s is named in %j', async (scala, cause, code, words) => {
  expect(await habitIn(scala, code, cause, words)).toEqual([])
})

const errorAt = (span, key, kind) =>
  ({ key, severity: 'error', line: 1, column: 1, span, message: '', kind }) as const

test("no lesson's code shows a habit, wherever a type error might stand in it", () => {
  const course = loadCourse('lessons')
  const snippets = course.entries.flatMap(({ id, scala }) =>
    scala.map((version) => [version, course.solution(id, version)] as const),
  )
  const found = snippets.flatMap(([scala, code]) => {
    const errors = readTokens(code).map(({ from, to }, key) =>
      errorAt({ from, to }, key, 'type-mismatch'),
    )
    return findHabits(errors, code, scala === '3').map(
      ({ cause, span }) => `${cause}: ${code.slice(span.from, span.to)}`,
    )
  })
  expect(snippets.length).toBeGreaterThan(100)
  expect(found).toEqual([])
})

test('any jumble of these forms is read to its end, and gives edits that can be applied', () => {
  const samples = [...onBoth, ...only['2.13'], ...only['3']].map(([, code]) => code)
  const piece = fc
    .tuple(fc.constantFrom(...samples), fc.nat(20), fc.nat(60))
    .map(([code, from, length]) => code.slice(from % 2 ? 0 : from, from + length))
  const jumbles = fc.tuple(
    fc.array(piece, { maxLength: 5 }),
    fc.constantFrom('', ' ', '\n'),
    fc.boolean(),
  )
  fc.assert(
    fc.property(jumbles, ([pieces, between, isScala3]) => {
      const code = pieces.join(between)
      const errors = readTokens(code)
        .flatMap(({ from, to }) =>
          ['unknown-name', 'unexpected-token'].map((kind) => [{ from, to }, kind]),
        )
        .map(([span, kind], key) => errorAt(span, key, kind))
      for (const { edits = [] } of findHabits(errors, code, isScala3))
        expect(canApply(code, edits), code).toBe(true)
    }),
    { seed: 18, numRuns: 3000 },
  )
})
