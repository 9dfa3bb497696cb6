import { describe, expect, test } from 'vitest'
import type { Step } from '../../main/explain/explanation'
import { explainPatterns } from '../../main/explain/extractors'
import { scalaVersions } from '../../main/typechecker/snippet'
import { typechecker } from '../support/typechecker'

const snippets = {
  'each kind of pattern and result': `
object Email { def unapply(s: String): Option[(String, String)] = None }
object Even { def unapply(n: Int): Boolean = n % 2 == 0 }
object Words { def unapplySeq(s: String): Option[Seq[String]] = None }
class Found(val get: Int) { def isEmpty = false }
object Length { def unapply(s: String): Found = new Found(1) }
val Limit = 3
def f[T: scala.reflect.ClassTag](x: Any) = x match {
  case Email(user, "a.org") if user.nonEmpty => 1
  case n @ Even() => 2
  case Words(_, rest @ _*) => 3
  case Length(1 | Limit) => 4
  case (t: T, _: List[Int]) => 5
}`,
  'missing and unreachable cases': `
sealed trait Shape
case class Circle(r: Int) extends Shape
case object Dot extends Shape
List[Shape](Dot).map { case Circle(_) => 1 }
def f(s: Shape) = s match { case dot => 1; case Dot => 2 }`,
  'wrong patterns': `
case class Point(x: Int, y: Int)
object Even { def unapply(n: Int): Boolean = true }
object Pair { def unapply(n: Int): Option[(Int, Int)] = None }
object Size { def unapply(n: Int): Int = 1 }
object Plain
def f(p: Point) = p match { case Point(x) => 1 }
def g(n: Int) = n match { case Even(x) => 1; case Pair(a, b, c) => 2; case Size(x) => 3; case Plain(x) => 4; case a ++ b => 5 }`,
  'definitions, generators, partial functions and handlers': `
val pair = (1, "x")
val (n, _) = pair
for ((k, _) <- Map(1 -> "a"); next = k + 1) println(next)
List(Option(1)).collect { case Some(_) => 1 }
try 1 catch { case e: RuntimeException => 2 }`,
}

const outline = ({ status, claim, why, steps }: Step, indent = ''): string[] => [
  `${indent}${status === 'fails' ? '✗' : '·'} ${claim} — ${why}`,
  ...steps.flatMap((step) => outline(step, `${indent}  `)),
]

describe.each(scalaVersions)('Scala %s', (scala) => {
  async function explained(code: string) {
    const compilation = await typechecker.check({ code, scala }, { topics: ['extractors'] })
    expect(compilation.failedTopics).toBeUndefined()
    return explainPatterns(compilation, code)
  }

  test.each(Object.entries(snippets))('%s', async (_, code) => {
    const lines = (await explained(code)).flatMap(({ root }) => outline(root))
    expect(lines.join('\n')).toMatchSnapshot()
  })

  test('plain names in definitions and generators are not explained', async () => {
    expect(
      await explained('val a = 1\nfor (x <- List(a); _ <- List(2); y = x) println(y)'),
    ).toEqual([])
  })
})
