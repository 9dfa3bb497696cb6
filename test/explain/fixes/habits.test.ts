import { describe, expect, test } from 'vitest'
import { fixesOf, outputOf } from '../../support/fixes'
import { testFirstFixes } from '../../support/mending'

const [on2, on3] = [['2.13'], ['3']] as const

// prettier-ignore
testFirstFixes({
  'a conditional and an index': ['val xs = List(1)\nval s = xs[0] > 0 ? "up" : "down"', 'if (xs(0) > 0) "up" else "down"'],
  'texts in single quotes': ["println('one two three four five')\nprintln('six')", '("one two three four five")\nprintln("six")'],
  'an increment before another line': ['var n = 0\nn++\nprintln(n)', 'n += 1\nprintln(n)'],
  "Python's words": ['val xs = List(1)\nval ok = True and len(xs) > 0', 'true && xs.size > 0'],
  'a procedure that calls itself': ['def down(n: Int) { if (n > 0) down(n - 1) }', '(n: Int): Unit = {'],
  'a missing new': ['class Dog(age: Int)\nval d = Dog(3)', 'new Dog(3)', on2],
  'forSome': ['def size(xs: List[T] forSome { type T <: Number }) = xs.size', 'List[? <: Number])', on3],
  'a view bound': ['def show[A <% String](a: A) = 1', 'show[A](a: A)('],
  'symbol literals': ["val a = 'ada\nval b = 'bob", 'Symbol("ada")\nval b = Symbol("bob")'],
  'a typed lambda parameter': ['val ys = List(1).map { x: Int => x + 1 }', '{ (x: Int) => x', on3],
  'old spellings': ['def f(n: Int) = n\nval g = f _\nval xs: List[_] = List(List(1): _*)', 'f\nval xs: List[?] = List(List(1)*)', on3],
  'calls without ()': ['def one() = 1\nval n = one + one', 'one() + one()', on3],
  'a star after an argument': ['val xs = List(1)\nval ys = List(xs*)', 'List(xs: _*)', on2],
})

const java = `public class Main {
  public static int twice(int n) { return n * 2; }
  public static void main(String[] args) {
    int[] ns = {1, 2, 3};
    int total = 0;
    for (int i = 0; i < ns.length; i++) { total += twice(ns[i]); }
    total++;
    switch (total) {
      case 13:
        System.out.println(total > 9 ? "big" : "small");
        break;
      default:
        System.out.println("other");
    }
  }
}`

const python = `# counts the long words of a list
def long(word: str):
    return len(word) > 3

val words = ['tree', 'ox']
for word in words:
    if long(word) and True:
        println(word)
    else:
        println('short')`

const shapes = `enum Shape:
  case Dot, Blob
  case Square(side: Int)
  def area: Int = this match
    case Square(side) => side * side
    case _ => 0

trait Show[A]:
  def show(a: A): String

given Show[Shape] with
  def show(a: Shape): String = "area " + a.area

extension (n: Int)
  def squared: Shape = Shape.Square(n)

def say[A](a: A)(using Show[A]): Unit = println(summon[Show[A]].show(a))
say(3.squared)`

const blocks = `import scala.util.*
@main def run(): Unit =
  val sums = for
    a <- List(1, 2)
    b <- Try(a).toOption
  yield a + b
  if sums.nonEmpty then
    println(sums)
  else
    println("no")
    println("sums")
end run`

describe('the first fix mends every habit of a program', () => {
  test.each([
    ['2.13', 'Java', java, 'big\n'],
    ['3', 'Java', java, 'big\n'],
    ['2.13', 'Python', python, 'tree\nshort\n'],
    ['3', 'Python', python, 'tree\nshort\n'],
    ['2.13', "Scala 3's definitions", shapes, 'area 9\n'],
    ['2.13', "Scala 3's blocks", blocks, 'List(2, 4)\n'],
    [
      '3',
      'Scala 2',
      'var n = 5\ndef step() { n += 1 }\ndo { step } while (n < 3)\nprintln(n)',
      '6\n',
    ],
  ] as const)('on Scala %s, from %s', async (scala, _, code, output) => {
    const [first] = await fixesOf(scala, code)
    expect(await outputOf(scala, first)).toBe(output)
  })
})
