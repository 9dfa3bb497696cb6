import { describe, expect, it } from 'vitest'
import { gradeAnswer, verify } from '../../main/course'
import { typechecker } from '../support/typechecker'
import { miniature, sections, solution as kennel } from './miniature'

const given = `class Animal
class Dog extends Animal
object Recipe { def flour(n: Int): Int = n * 75; def note(n: Int): Int = n }
object Even { def unapply(n: Int): Option[Int] = if (n % 2 == 0) Some(n / 2) else None }
`

/** A rule, a definition that keeps it, one that keeps it in another style, and one that breaks it. */
// prettier-ignore
const cases = [
  ['uses: Recipe.flour in F', 'def F = Recipe.flour(1)', 'def F = { import Recipe.{flour => g}; def h = g(1); h }', 'def F = 75; def F2 = Recipe.flour(1)'],
  ['uses: .flour in F', 'def F = Recipe.flour(1)', 'def F = FHelp.go; object FHelp { val go = Recipe.`flour`(1) }', 'def F = { Recipe.flour(1); 75 }'],
  ['uses: .flour in F', 'def F = Recipe.flour(1)', 'def F = { val (a, _) = (Recipe.flour(1), 2); a }', 'def F = { val unused = Recipe.flour(1); 75 }'],
  ['uses: .flour in F', 'def F = Recipe.flour(1)', 'def F = new Function0[Int] { def apply() = Recipe.flour(1) }', 'def F = { val _ = Recipe.flour(1); 75 }'],
  ['uses: .flour in F', 'def F = Recipe.flour(1)', 'def F = List(1).map(Recipe.flour)', 'def F = if (false) Recipe.flour(1) else 75'],
  ['uses: .flour in F', 'def F = Recipe.flour(1)', 'def F = { lazy val g = Recipe.flour(1); s"$g" }', 'def F = FFake.flour(1); object FFake { def flour(n: Int) = 75 }'],
  ['uses: .note in F', 'def F = { Recipe.note(1); 2 }', 'def F = { val n = Recipe.note(1); 2 }', 'def F = 2'],
  ['uses: .sum', 'def F = List(1).sum', 'def F = F2; def F2 = List(1).sum', 'def F = 1; val F2 = List(1).sum'],
  ['uses: pattern:Even in F', 'def F(n: Int) = n match { case Even(h) => h; case _ => 0 }', 'val FAlias = Even; def F(n: Int) = List(n).collect { case all @ FAlias(h) => h }', 'def F(n: Int) = n match { case m if Even.unapply(m).nonEmpty => 1; case _ => 0 }'],
  ['uses: pattern::: in F', 'def F(n: List[Int]) = n match { case a :: _ => a; case _ => 0 }', 'def F(n: List[Int]) = Option(n) match { case Some(::(a, _)) => a; case _ => 0 }', 'def F(n: List[Int]) = 1 :: n'],
  ['uses: pattern:None in F', 'def F(n: Option[Int]) = n match { case None => 1; case _ => 0 }', 'def F(n: Option[Int]) = n match { case Some(1) | scala.None => 1; case _ => 0 }', 'def F(n: Option[Int]) = n == None'],
  ['uses: pattern in F', 'def F(n: Int) = n match { case 1 => 1; case _ => 0 }', 'def F(n: Any) = n match { case _: Int => 1; case _ => 0 }', 'def F(n: Int) = n match { case m if m == 1 => 1; case _ => 0 }'],
  ['uses: match in F', 'def F(n: Int) = n match { case 1 => 1; case _ => 0 }', 'def F: Int => Int = { case m if m > 1 => 1; case _ => 0 }', 'def F(n: Int) = n match { case m => m }'],
  ['uses: recursion in F', 'def F(n: Int): Int = if (n < 1) 0 else F(n - 1)', 'def F(n: Int) = { def go(m: Int): Int = if (m < 1) 0 else go(m - 1); go(n) }', 'def F(F: Int) = F'],
  ['uses: implied:o in F', 'def F(implicit o: Ordering[Dog]) = List(new Dog).max', 'def F(implicit o: Ordering[Dog]) = implicitly[Ordering[Dog]]', 'def F(implicit o: Ordering[Dog]) = List(new Dog).max(using o)'],
  ['avoids: unapply-call in F', 'def F(n: Int) = n match { case Even(h) => h; case _ => 0 }', 'def F(n: Int) = for (Some(h) <- List(Some(n))) yield h', 'def F(n: Int) = F2(n); def F2(n: Int) = Even.unapply(n)'],
  ['avoids: Even.unapply in F', 'def F = 1', 'def F(n: Int) = n match { case Even(h) => h; case _ => 0 }', 'def F = { val e = Even; e.unapply(1) }'],
  ['avoids: Option#get in F', 'def F = 1', 'def F = Map(1 -> 2).get(1)', 'def F = { val o = Some(1); import o.{get => g}; g }'],
  ['avoids: Seq#apply in F', 'def F = 1', 'def F = Seq(1)', 'def F(n: Vector[Int]) = n(0)'],
  ['avoids: .head', 'def F = 1', 'def F(n: List[Int]) = n match { case head :: _ => head; case _ => 0 }', 'def F = 1; def F2 = List(1).head'],
  ['avoids: literal:75 in F', 'def F = 1', 'def F = "7 5" // 75\n', 'def F = F2; val F2 = 75'],
  ['avoids: explicit-using in F', 'def F = List(1).max', 'def F(implicit o: Ordering[Dog]) = List(new Dog).max', 'def F = List(1).max(using Ordering.Int)'],
  ['avoids: named-implicit in F', 'def F = List(1).max', 'def F(implicit o: Dog) = implicitly[Dog]', 'def F(implicit o: Dog) = o'],
  ['at-most: 1 cast in F', 'def F = 1', 'def F(a: Any) = a.asInstanceOf[Dog]', 'def F(a: Any) = classOf[Dog].cast(a.asInstanceOf[Animal])'],
  ['keeps: F', 'def F(n: Int) = n + 1', 'def F( n : Int ) = // more\n  n+1', 'def F(n: Int) = n + 2'],
  ['keeps-type: F', 'def F(n: List[Int]): String = ""', 'type FInts = List[Int]; def F(m: FInts) = m.mkString', 'def F(n: Seq[Int]): String = ""'],
  ['keeps-type: F.size', 'class F { var size = 1 }', 'class F { var size: Int = 2 }', 'class F { val size = 1 }'],
  ['keeps-code: val F = 1 + 2', 'val F = 1 + 2', 'val F =\n  1+2', 'val F = 3 // val F = 1 + 2\n'],
  ['declares-type: F', 'def F: Int = 1', 'val F: Long = 1', 'def F = (1: Int)'],
]

const column = (index: number) =>
  cases.map((row, at) => row[index].replace(/\bF(?!unction)/g, `f${at}x`))
const program = (index: number) => `${kennel}${column(index).join('\n')}\n`

describe.each(['2.12', '2.13', '3'])('on Scala %s, the rules about the code', (scala) => {
  async function failed(code: string) {
    const rules = column(0).map((rule, at) => `## Check: ${at} ${rule}\n//| ${rule}`)
    const { course } = miniature({
      'lesson.md': [['[2.13]', `[${scala}]`]],
      'given.scala': given,
      'solution.scala': program(1),
      ...sections(...rules),
    })
    const { checks } = await gradeAnswer(typechecker, course, { lesson: 'kennel', code })
    expect(checks[0]).toEqual({ name: 'Compiles', passed: true })
    return checks.filter(({ passed, name }) => !passed && /^\d/.test(name)).map(({ name }) => name)
  }

  it('accept the solution, and any other style', async () => {
    expect([await failed(program(1)), await failed(program(2))]).toEqual([[], []])
  })

  it('refuse each way around them', async () => {
    expect(await failed(program(3))).toEqual(column(0).map((rule, at) => `${at} ${rule}`))
  })

  it('take a pattern that cannot be checked for a cast', async () => {
    const { course } = miniature({ 'lesson.md': [['[2.13]', `[${scala}]`]] })
    const code = `${kennel}def force[A](a: Any): A = a match { case b: A => b }`
    const { checks } = await gradeAnswer(typechecker, course, { lesson: 'kennel', code })
    expect(checks.at(-1).detail).toContain('Line 2 has a type pattern that cannot be checked')
  })
})

it('verify reports a shortcut that passes or does not compile, and no other', async () => {
  const shortcut = (name: string, code: string) => [`## Shortcut: ${name}`, '~~~scala', code, '~~~']
  const { course } = miniature(
    sections(
      ...shortcut('caught', kennel.replace('List(guest)', 'Nil')),
      ...shortcut('not caught', kennel),
      ...shortcut('broken', 'val n: Int = ""'),
    ),
  )
  const told = []
  for await (const { problems } of verify(typechecker, course, ['kennel'], {}))
    told.push(...problems.map(({ message }) => message))
  expect(told).toEqual([
    expect.stringContaining('This shortcut passes.'),
    expect.stringContaining('This shortcut must compile'),
  ])
})
