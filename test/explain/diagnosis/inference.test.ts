import { describe, expect, test } from 'vitest'
import { explainedTopics } from '../../../main/explain'
import { findingsOf } from '../../../main/explain/inference'
import { scalaVersions, type ScalaVersion } from '../../../main/typechecker/snippet'
import { diagnosed } from '../../support/diagnoses'
import { typechecker } from '../../support/typechecker'

interface Mistake {
  name: string
  /** Default: all. */
  on?: readonly ScalaVersion[]
  code: string
  cause: string
  origin: string
  says: RegExp
}

const scala2 = ['2.12', '2.13'] as const
const legs = 'case class Leg(km: Double)\nval route = List(Leg(12.5), Leg(30.25))\n'
const animals = 'class Animal\nclass Dog extends Animal\n'

const mistakes: Mistake[] = [
  {
    name: 'an if without else, used in a sum',
    code: 'def toPay(total: Int, member: Boolean): Int = {\n  val discount = if (member) total / 10\n  total - discount\n}',
    cause: 'if-without-else',
    origin: 'if (member) total / 10',
    says: /^`discount` became `(AnyVal|Unit)` because the `if` has no `else`\./,
  },
  {
    name: 'an if without else, in a function',
    code: 'val doubled = List(1, 2).map(n => if (n > 1) n * 2)\nval numbers: List[Int] = doubled',
    cause: 'if-without-else',
    origin: 'if (n > 1) n * 2',
    says: /^`doubled` became `List\[(AnyVal|Unit)\]`/,
  },
  {
    name: 'a whole number as the seed for fractions',
    code: `${legs}val distance = route.foldLeft(0)((sum, leg) => sum + leg.km)`,
    cause: 'type-argument-fixed-early',
    origin: '0',
    says: /^The `B` of `foldLeft` became `Int` because of the earlier argument `0`\..*`0\.0`/,
  },
  {
    name: 'a pair as the seed, with a block of cases',
    code: `${legs}route.foldLeft((0, 0)) { case ((sum, count), leg) => (sum + leg.km, count + 1) }`,
    cause: 'type-argument-fixed-early',
    origin: '(0, 0)',
    says: /became `\(Int, Int\)`/,
  },
  {
    name: 'Nil as the seed',
    on: scala2,
    code: 'List(1, 2).foldLeft(Nil)((reversed, n) => n :: reversed)',
    cause: 'type-argument-fixed-early',
    origin: 'Nil',
    says: /became `Nil.type`.* `n :: reversed` has type `List\[Int\]`/,
  },
  {
    name: 'a default of another type',
    code: 'val ports = Map("db" -> 5432)\ndef open(port: Int) = port\nval webPort = ports.getOrElse("web", "8080")\nopen(webPort)',
    cause: 'type-argument-widened',
    origin: '"8080"',
    says: /^`webPort` became `(Any|Int \| String)` because of `"8080"`.* `ports` holds `Int`/,
  },
  {
    name: 'one odd element, met in a function',
    code: 'val sizes = List(1, "2", 3)\nsizes.map(_ * 2)',
    cause: 'type-argument-widened',
    origin: '"2"',
    says: /^`sizes` became .* has no member `\*`/,
  },
  {
    name: 'one odd value in a map, met in a pattern',
    code: 'val prices = Map("tea" -> 2, "cake" -> "3")\nprices.map { case (_, price) => price / 2 }',
    cause: 'type-argument-widened',
    origin: '"cake" -> "3"',
    says: /which holds `String`/,
  },
  {
    name: 'a search for the widened type',
    code: 'class Dog\nval sorted = List(new Dog, new Object).sorted',
    cause: 'type-argument-widened',
    origin: 'new Object',
    says: /because of `new Object`.* There is no `Ordering\[Object\]`\.$/,
  },
  {
    name: 'arguments whose common type breaks a bound',
    on: scala2,
    code: `${animals}def both[T <: Animal](a: T, b: T) = a\nboth(new Dog, "cat")`,
    cause: 'type-argument-widened',
    origin: '"cat"',
    says: /does not meet the bound `T <: Animal`/,
  },
  {
    name: 'branches of different types, behind a method',
    code: 'def label(n: Int) = if (n > 0) n else "none"\nval first = label(3)\nval count: Int = first',
    cause: 'branches-of-different-types',
    origin: '"none"',
    says: /^The result of `label` became `(Any|Int \| String)` because the branches/,
  },
  {
    name: 'a catch that gives no value',
    code: 'val half = try 4 / 2 catch { case _: Exception => println("no") }\nhalf + 1',
    cause: 'branches-of-different-types',
    origin: 'println("no")',
    says: /has no `\+` of its own/,
  },
  {
    name: 'a case of an enum',
    on: ['3'],
    code: 'enum Payment:\n  case Card(number: String)\n  case Cash(amount: Int)\ndef charge(card: Payment.Card) = card.number\nval mine = Payment.Card("1234")\ncharge(mine)',
    cause: 'enum-case-widened',
    origin: 'Payment.Card("1234")',
    says: /^`mine` became `Payment` because .* the whole enum/,
  },
  {
    name: 'a var that starts as None',
    code: 'var best = None\nfor (n <- List(1, 2)) best = Some(n)',
    cause: 'var-inferred-too-narrow',
    origin: 'None',
    says: /^`best` became `None.type` because of its first value `None`\./,
  },
  {
    name: 'a var that starts as an empty list',
    code: 'var seen = List()\nseen = 1 :: seen',
    cause: 'var-inferred-too-narrow',
    origin: 'List()',
    says: /^`seen` became `List\[Nothing\]`/,
  },
  {
    name: 'a var that starts as a whole number',
    code: 'var total = 0\nfor (price <- List(1.5)) total += price',
    cause: 'var-inferred-too-narrow',
    origin: '0',
    says: /`price` has type `Double`/,
  },
  {
    name: 'an empty buffer',
    code: 'import scala.collection.mutable.ListBuffer\nval names = ListBuffer()\nnames += "ash"',
    cause: 'inferred-nothing',
    origin: 'ListBuffer()',
    says: /^The `A` of `ListBuffer` became `Nothing`/,
  },
  {
    name: 'a type parameter that only a bound mentions',
    on: scala2,
    code: 'def checked[E, C <: Iterable[E]](items: C): C = items\nval names = checked(List("ash", "elm"))',
    cause: 'type-parameter-only-in-bound',
    origin: 'checked',
    says: /^The `E` of `checked` became `Nothing` because it is in the type of no value parameter/,
  },
  {
    name: 'toSet in a chain',
    on: scala2,
    code: 'val initials = List("ash", "elm").toSet.map(_.head)',
    cause: 'type-argument-left-open',
    origin: 'toSet',
    says: /^The `B` of `toSet` is not decided yet.*`toSet\[String\]`/,
  },
  {
    name: 'a function in the list that decides its parameter',
    on: scala2,
    code: 'def twice[A](start: A, step: A => A) = step(step(start))\ntwice(1, n => n + 1)',
    cause: 'type-argument-not-yet-known',
    origin: 'twice',
    says: /only after the whole argument list/,
  },
  {
    name: 'an overload that hides the element type',
    on: scala2,
    code: `${animals}def feed(all: Set[Animal]) = 1\ndef feed(count: Int) = 2\nfeed(Set(new Dog))`,
    cause: 'overload-hides-expected-type',
    origin: 'Set(new Dog)',
    says: /^`feed` is overloaded.* `A` could have been `Animal`/,
  },
  {
    name: "an overload that hides a function's parameter",
    on: scala2,
    code: 'def on(step: Int => Int) = 1\ndef on(test: String => Boolean, times: Int = 1) = 2\non(x => x)',
    cause: 'overload-hides-expected-type',
    origin: 'on',
    says: /^`on` is overloaded/,
  },
]

/** Each line has an error, and a type that was inferred near it. */
const notFromInference = `${animals}
val written: Any = if (true) 1 else "a"
val one: Int = written
val names = List("a", "b")
val two: Int = names.head
var title = ""
title = Option("a")
val mixed = if (true) 1 else "a"
val three: Boolean = mixed
mixed.frobnicate
List[Any](1, "a").head.length
List(new Dog).sorted
List(1).foldLeft(0)((sum, n) => println(n))
List(1.5).foldLeft[Int](0)((sum, n) => n)
def double(n: Int) = n * 2
var total = 0
total = double(2.5)
val four: Int = List(1, "a").toString
val five = n => n`

describe.each(scalaVersions)('Scala %s', (scala) => {
  test.each(mistakes.filter(({ on = scalaVersions }) => on.includes(scala)))(
    '$name',
    async ({ code, cause, origin, says }) => {
      const found = await diagnosed(scala, code)
      expect([found.first?.cause, found.origin]).toEqual([cause, origin])
      expect(found.first?.plain).toMatch(says)
      const errors = found.diagnostics.filter(({ severity }) => severity === 'error')
      expect(errors.filter(({ echoOf }) => echoOf === undefined)).toHaveLength(1)
      const toThePoint = found.explanations.filter(
        ({ root, aside }) => root.status === 'fails' && !aside,
      )
      expect(toThePoint.map(({ topic }) => topic)).toEqual(['inference'])
    },
  )

  test('says nothing where inference is not the cause', async () => {
    const { diagnostics, explanations } = await diagnosed(scala, notFromInference)
    expect(
      diagnostics.filter(({ severity }) => severity === 'error').length,
    ).toBeGreaterThanOrEqual(12)
    expect(explanations.filter(({ topic }) => topic === 'inference')).toEqual([])
  })

  test('the type argument and the type that the facts offer mend the code', async () => {
    const code = `${legs}route.foldLeft(0)(_ + _.km)\nvar best = None\nbest = Some(1)`
    const [seed, variable] = findingsOf(
      await typechecker.check({ code, scala }, { topics: explainedTopics }),
    )
    const [call, name] = [seed?.typeArgument?.offset, variable?.definition?.span.to]
    const mended = `${code.slice(0, call)}[${seed?.typeArgument?.wanted}]${code.slice(call, name)}: ${variable?.definition?.wanted}${code.slice(name)}`
    expect(mended).toContain('foldLeft[Double](0)(_ + _.km)\nvar best: Option[Int] = None')
    expect((await typechecker.check({ code: mended, scala })).outcome).toBe('accepted')
  })
})
