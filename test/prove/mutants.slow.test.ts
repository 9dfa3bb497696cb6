import fc from 'fast-check'
import { expect, test } from 'vitest'
import { proveFixes } from '../../main/prove/fixes'
import { typechecker } from '../support/typechecker'

const programs = [
  `class Animal { def name: String = "animal" }
class Cat extends Animal
class Stack[+A](val items: List[A]) {
  def push[B >: A](item: B): Stack[B] = new Stack(item :: items)
  def top: Option[A] = items.headOption
}
trait Printer[-A] { def show(value: A): String }
def names[T <: Animal](stack: Stack[T]): List[String] = stack.items.map(_.name)
val cats: Stack[Cat] = new Stack(List(new Cat))
val all: Stack[Animal] = cats
val anyPrinter: Printer[Animal] = animal => animal.name
val catPrinter: Printer[Cat] = anyPrinter
println(names(all.push(new Cat)))`,
  `sealed trait Shape { def area(): Double }
case class Square(side: Double) extends Shape { override def area(): Double = side * side }
case object Dot extends Shape { def area(): Double = 0.0 }
def label(shape: Shape): String = shape match {
  case Square(side) => "square " + side
  case Dot => "dot"
}
def largest[T <: Shape](shapes: List[T]): Option[T] = shapes.sortBy(_.area()).lastOption
var count: Int = 0
count = count + 1
val labels: List[String] = List(Some(Dot), None).flatMap(each => each.map(label))
val total: Double = List(Square(2.0)).foldLeft(0.0)((sum, shape) => sum + shape.area())
val best: Option[Square] = largest(List(Square(1.0)))
println(best.map(_.side))`,
]

/** Slips of the sorts that learners make. */
const slips: [RegExp, string][] = [
  [/\[[+-]/g, '['],
  [/\[\+/g, '[-'],
  [/\[-/g, '[+'],
  [/ [<>]: \w+/g, ''],
  [/<:/g, '>:'],
  [/>:/g, '<:'],
  [/\(val /g, '(var '],
  [/^var /gm, 'val '],
  [/\[B >: A\]\(item: B\): Stack\[B\]/g, '(item: A): Stack[A]'],
  [/new /g, ''],
  [/(?<=area)\(\)/g, ''],
  [/\n {2}case .*/g, ''],
  [/\.flatMap/g, '.map'],
  [/(?<=\d)\.0/g, ''],
  [/Option\[(\w+)\]/g, '$1'],
  [/(?<=\.[a-z]{3})[a-z]/g, ''],
]

function mutantsOf(program: string): string[] {
  return slips.flatMap(([pattern, instead]) =>
    Array.from(
      program.matchAll(pattern),
      ({ 0: old, 1: part = '', index }) =>
        program.slice(0, index) + instead.replace('$1', part) + program.slice(index + old.length),
    ),
  )
}

const mutants = fc.shuffledSubarray(programs.flatMap(mutantsOf), { minLength: 20, maxLength: 20 })

test.each([
  ['2.12', 1],
  ['2.13', 2],
  ['3', 3],
] as const)(
  'on Scala %s, every fix of a slip in a good program brings no message',
  async (scala, seed) => {
    const diagnosticsOf = async (code: string) =>
      (await typechecker.check({ code, scala })).diagnostics
    for (const program of programs) expect(await diagnosticsOf(program)).toEqual([])
    let wholeFixes = 0
    for (const code of fc.sample(mutants, { seed, numRuns: 1 }).flat()) {
      const before = await diagnosticsOf(code)
      const { fixes, failures } = await proveFixes(typechecker, { code, scala })
      expect(failures, code).toEqual([])
      for (const fixed of new Set(fixes.map(({ fix }) => fix.code))) {
        const after = await diagnosticsOf(fixed)
        // One slip can give several messages, and a fix need not mend them all.
        expect(after.length, fixed).toBeLessThan(before.length)
        expect(
          before.map(({ message }) => message),
          fixed,
        ).toEqual(expect.arrayContaining(after.map(({ message }) => message)))
        if (after.length === 0) wholeFixes++
      }
    }
    expect(wholeFixes).toBeGreaterThanOrEqual(3)
  },
)
