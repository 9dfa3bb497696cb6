import { describe, expect, test } from 'vitest'
import { replayMatches } from '../../main/explain/extractors/replay'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const stepped = `
sealed trait Shape
case class Circle(r: Int) extends Shape
case class Box(w: Int, inner: Option[Shape]) extends Shape
case object Dot extends Shape
object Email { def unapply(s: String): Option[(String, String)] = s.split("@").toList match { case List(a, b) => Some((a, b)); case _ => None } }
object Even { def unapply(n: Int): Boolean = n % 2 == 0 }
def f(x: Any) = x match {
  case Email(user, "a.org") => user
  case n @ Even() if n > 2 => n
  case Box(_, Some(Circle(0))) => 0
  case 7 | Dot => 0
  case other => other
}
List("ann@a.org", "bob", 2, Box(1, Some(Circle(3)))).foreach(f)
List(Some('a'), None).collect { case Some(c) => c }
val (left, right) = Map(1 -> Vector(1.5)).head
try 1 match { case n if n / (n - 1) > 0 => n } catch { case _: ArithmeticException => 0 }
def tagged[T: scala.reflect.ClassTag](x: Any) = x match { case t: T => 1; case _ => 2 }; tagged[String](1)
(Dot: Shape) match { case Circle(r) => r }
`

/** Prints whatever a careless trace would change, and ends with an exception. */
const delicate = (lazyList: string) => `
import scala.annotation.tailrec
import scala.concurrent._, duration._, ExecutionContext.Implicits.global
def noted[A](what: String, result: A): A = { println(what); result }
case class Loud(n: Int) {
  lazy val later = noted("later", 1)
  override def toString = noted("toString", "Loud")
  override def hashCode = noted("hashCode", 1)
  override def equals(other: Any) = noted("equals", false)
  override def productElement(i: Int) = noted("productElement", n)
}
object Half { def unapply(n: Int): Option[Int] = noted("unapply", Some(n / 2)) }
class Parts { def isEmpty = noted("isEmpty", false); def get = noted("get", this); def _1 = noted("_1", 1); def _2 = noted("_2", 2) }
object Split { def unapply(n: Int): Parts = new Parts }
class Metres(val n: Int) extends AnyVal { def sign = n match { case 0 => 0; case _ => 1 } }
val Other = Loud(2)
def no() = noted("guard", false)
8 match { case Half(1) => (); case Half(2) => (); case Half(n) if no() => (); case _ if no() => (); case _ if no() => (); case _ => () }
(Loud(1): Any) match { case Other if no() => (); case Other => (); case loud => () }
1 match { case Split(used, unused) => println(used) }
${lazyList}.from(1).map(noted("forced", _)) match { case first #:: _ => println(first); case _ => () }
Iterator(1, 2).map(noted("next", _)) match { case all => println(all.sum) }
new Metres(2) match { case m => println(m.sign) }
(null: String) match { case s: String => println(s); case null => println("null") }
println("b" match { case "a" => 1; case "b" | "c" => 2; case "d" => 3; case _ => 4 })
val partial: PartialFunction[Int, Int] = { case Half(n) if noted("positive", n > 0) => n }
println((partial.isDefinedAt(4), partial.isDefinedAt(0), partial.lift(0), partial(4)))
@tailrec def count(n: Int, sum: Long): Long = n match { case 0 => sum; case _ => count(n - 1, sum + n) }
println(count(1000000, 0))
def early(all: List[Int]): Int = all match { case n :: _ => return n; case _ => try 1 finally println("finally") }
println(early(List(3)) + early(Nil))
println(Await.result(Future(Option(1) match { case Some(n) => n; case None => 0 }), Duration.Inf))
def last(n: Int) =
  n match {
    case 0 =>
      1
    case Half(1) if no() =>
      2
  }
last(2)
`

const marks = { holds: '✓', fails: '✗', note: '·' }

describe.each(scalaVersions)('Scala %s', (scala) => {
  test('a run can be replayed, match by match', async () => {
    const { trace } = await typechecker.run({ code: stepped, scala }, { trace: true })
    const lines = replayMatches(trace!, stepped).evaluations.flatMap(({ line, title, moments }) => [
      `line ${line}: ${title}`,
      ...moments.map(({ status, claim, why }) => `  ${marks[status]} ${claim} — ${why}`),
    ])
    expect(lines.join('\n')).toMatchSnapshot()
  })

  test('tracing changes nothing that the program does', async () => {
    const code = delicate(scala === '2.12' ? 'Stream' : 'LazyList')
    const plain = await typechecker.run({ code, scala })
    const { trace, ...traced } = await typechecker.run({ code, scala }, { trace: true })
    expect(plain.thrown?.className).toBe('scala.MatchError')
    expect(plain.output).toContain('500000500000')
    expect(traced).toEqual(plain)

    const { evaluations, cut } = replayMatches(trace!, code)
    const lineOf = (text: string) => code.slice(0, code.indexOf(text)).split('\n').length
    const valuesAt = (text: string) =>
      evaluations.filter(({ line }) => line === lineOf(text)).map(({ value }) => value)
    expect([valuesAt('@tailrec def').length, cut]).toEqual([20, true])
    expect(valuesAt('(Loud(1)')).toEqual(['Loud(1)'])
    expect(valuesAt('.from(1)')).toEqual([scala === '2.12' ? '<Stream>' : '<LazyList>'])
    expect(valuesAt('Await.result')).toEqual(['Some(1)'])
  })
})

test('code that tracing would make too large runs as it is', async () => {
  const choices = Array.from({ length: 60 }, (_, n) => `${n}L`).join(' | ')
  const matches = `  x match { case ${choices} => (); case _ => () }\n`.repeat(45)
  const code = `def f(x: Long) = {\n${matches}  x\n}\nprintln(f(7))`
  const { outcome, output, trace } = await typechecker.run({ code, scala: '3' }, { trace: true })
  expect([outcome, output, trace?.unavailable]).toEqual(['finished', '7\n', true])
})
