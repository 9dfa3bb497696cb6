import { expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

testCauses({
  'a value that may be null': {
    code: 'def sure(it: Int | Null): Int = it',
    cause: 'may-be-null',
    says: 'so it may be `null`, but',
    on: scala3,
  },
  'a wildcard for Any': {
    code: 'def assume(tags: Set[_]): Set[Any] = tags',
    cause: 'wildcard-is-unknown',
    says: 'need not be `Any`',
    on: scala3,
  },
  'a division whose result is no whole number': {
    code: 'def half(all: List[Int]): Int = all.sum / 2.0',
    cause: 'number-would-lose-digits',
    says: '`all.sum / 2.0` has type `Double`',
  },
  '+ on a list': {
    code: 'val more = List(1) + 2',
    cause: 'plus-on-collection',
    says: 'has no `+`',
  },
  'a class that only takes values in': {
    code: `trait Notice:
  def text: String
case class Outage(text: String, minutes: Int) extends Notice

trait Channel[M]:
  def deliver(message: M): String

object Pager extends Channel[Notice]:
  def deliver(message: Notice): String = "PAGE " + message.text

def escalate(via: Channel[Outage]): String = via.deliver(Outage("db down", 12))

println(escalate(Pager))`,
    cause: 'invariance',
    says: 'can be declared with `-M`',
    on: scala3,
    never: /\+M|covariant/,
    origin: 'M',
  },
  'a class that can have no sign': {
    code: `class Cell[A](var in: A)
val words = new Cell("a")
val all: Cell[Any] = words`,
    cause: 'invariance',
    says: 'cannot be declared with `+A`',
    kind: 'mismatch-invariant',
  },
  'an inferred argument outside its bound': {
    code: `trait Vehicle { def wheels: Int }
case class Van(wheels: Int) extends Vehicle
case class Scooter(wheels: Int)

def tyresNeeded[V <: Vehicle](fleet: Seq[V]): Int = fleet.map(_.wheels).sum

val rentals = Seq(Scooter(2), Scooter(3))
println(tyresNeeded(rentals))`,
    cause: 'outside-bound',
    says: '`Scooter` does not extend `Vehicle`',
  },
  'a class that is named like a type parameter': {
    code: `class A; class B; class Box[A]
val a: A = new B`,
    cause: 'does-not-extend',
    says: '`B` does not extend `A`',
    never: /type parameter/,
  },
  'unrelated arguments of an invariant class': {
    code: `val words = Set("a")
val numbers: Set[Int] = words`,
    cause: 'other-type-argument',
    says: '`String` in the place of `Int`',
    never: /variant/,
    kind: 'mismatch-type-arguments',
  },
  'a layer too many of a class without flatMap': {
    code: `class Box[A](val in: A)
val twice = new Box(new Box(1))
val once: Box[Int] = twice`,
    cause: 'nested-container',
    says: 'one `Box` too many',
    never: /flat/,
  },
  'a match type that is stuck': {
    code: `trait Text; trait Image
type Stored[K] = K match
  case Text => String
  case Image => Array[Byte]
val picture: Stored[Image] = Array[Byte](1, 2)`,
    cause: 'match-type-is-stuck',
    says: 'one class could extend both `Image` and `Text`',
    on: scala3,
  },
  'a match type over an abstract type': {
    code: `type Stored[K] = K match
  case Int => String
  case _ => Int
def f[A]: Stored[A] = 1`,
    cause: 'match-type-is-stuck',
    says: 'The body of `f` is not a `match` with the same cases as the match type `Stored[A]`',
    on: scala3,
  },
  'an Option for its content': {
    code: `val ages = Map("a" -> 1)
def next(age: Int) = age + 1
next(ages.get("a"))`,
    cause: 'value-inside-container',
    says: 'may hold one `Int` or none',
    origin: 'Int',
  },
  'a value for an Option': {
    code: 'def find(id: Int): Option[String] = "one"',
    cause: 'value-not-wrapped',
    says: 'does not wrap',
  },
  'a value for an Either': {
    code: 'def parse(text: String): Either[String, Int] = text.length',
    cause: 'value-not-wrapped',
    says: '`Right(text.length)`',
  },
  'map for flatMap': {
    code: `def half(n: Int): Option[Int] = Some(n / 2)
val n: Option[Int] = Option(4).map(x => half(x))`,
    cause: 'map-for-flatmap',
    says: '`flatMap`',
    on: ['2.13', '3'],
  },
  'flatMap for map': {
    code: 'val n = Option(4).flatMap(x => x + 1)',
    cause: 'flatmap-for-map',
    says: '`map`',
  },
  'a method for flatMap that returns a plain value': {
    code: `val next = (n: Int) => n + 1
val n = Option(4).flatMap(next)`,
    cause: 'other-function-result',
    says: 'returns `Int`',
  },
  'generators of two sorts': {
    code: 'val all = for { a <- Option(1); b <- List(a) } yield b',
    cause: 'mixed-generators',
    says: 'mixes `Option` and `List`',
    origin: 'Option(1)',
  },
  'a for without yield': {
    code: 'val all: List[Int] = for (n <- List(1)) n * 2',
    cause: 'for-without-yield',
    says: 'no `yield`',
  },
  'a block that ends with a definition': {
    code: `def area(side: Int): Int = {
  val square = side * side
}`,
    cause: 'block-without-result',
    says: 'ends with a definition',
  },
  'an assignment for a test': {
    code: `var n = 1
if (n = 2) println(n)`,
    cause: 'assignment-for-test',
    says: '`==` compares',
  },
  "arguments in each other's places": {
    code: `def repeat(word: String, times: Int) = word * times
repeat(3, "ho")`,
    cause: 'swapped-arguments',
    says: "each other's places",
    origin: '"ho"',
  },
  'a result for a function': {
    code: `def later(work: () => Int) = 1
def answer() = 42
later(answer())`,
    cause: 'result-for-function',
    says: 'not a function',
  },
  'a type parameter that hides another': {
    code: 'class Box[A](a: A) { def get[A]: A = a }',
    cause: 'hidden-type-parameter',
    says: 'hides the outer one',
  },
  'a literal with a colon and a bracket in it': {
    code: 'val n: Int = "a : b)"',
    cause: 'text-for-number',
    says: 'text is never a number',
    kind: 'mismatch-text-for-number',
  },
  'a list of functions for a Boolean': {
    code: `val all = List((n: Int) => n)
val b: Boolean = all`,
    cause: 'other-type',
    says: '`List[Int => Int]`',
    kind: 'type-mismatch',
  },
  'a list for a repeated parameter': {
    code: 'def total(bills: Int*) = bills.sum\nval all = List(1)\ntotal(all)',
    cause: 'collection-for-repeated-parameter',
    says: 'separate `Int` arguments',
  },
  'a plain value for an opaque type': {
    code: 'object Ids:\n  opaque type Id = Long\nval id: Ids.Id = 42L',
    cause: 'opaque-type',
    says: 'not the same as `Long`',
    on: ['3'],
  },
  'a list of futures for a future of a list': {
    code: 'import scala.concurrent.Future\ndef all(each: List[Future[Int]]): Future[List[Int]] = each',
    cause: 'layers-swapped',
    says: '`Future` on the outside',
  },
  "Java's list for Scala's": {
    code: 'val all: Seq[String] = new java.util.ArrayList[String]',
    cause: 'java-collection',
    says: 'different types',
  },
  'a list for a condition': {
    code: 'val errors = List(1)\nif (errors) println(1)',
    cause: 'value-for-condition',
    says: 'empty value',
  },
  'a buffer for a Seq': {
    code: 'val all: Seq[Int] = scala.collection.mutable.ArrayBuffer(1)',
    cause: 'mutable-for-immutable',
    says: 'a mutable collection',
    on: ['2.13', '3'],
  },
  'an index after sorted': {
    code: 'val first = List(2, 1).sorted(0)',
    cause: 'taken-as-implicit-argument',
    says: 'implicit argument of `sorted`',
    on: ['2.12', '2.13'],
  },
  'a format for another type': {
    code: 'val mean = 1.5\nprintln(f"$mean%d")',
    cause: 'other-format',
    says: '`%d`',
    on: ['2.13'],
  },
  'one half of an intersection': {
    code: 'trait In; trait Out; class Key extends In\nval both: In & Out = new Key',
    cause: 'part-of-intersection',
    says: '`Key` does not extend `Out`',
    on: ['3'],
  },
  'an abstract type member': {
    code: 'trait Parser { type Out; def parse: Out }\ndef run(ints: Parser): Int = ints.parse',
    cause: 'abstract-type-member',
    says: 'does not say what `Out` is',
  },
  'a sum that goes back into a field': {
    code: 'var total = 0\nfor (km <- List(1.5)) total = total + km',
    cause: 'var-inferred-too-narrow',
    says: 'its first value `0`',
  },
  'a Long that is written nowhere': {
    code: 'val days = math.round(1.5)\nval left: Int = days - 1',
    cause: 'number-would-lose-digits',
    says: '`days` gets the type `Long` from `math.round(1.5)`',
    origin: 'math.round(1.5)',
  },
  'a product for an overloaded method': {
    code: 'def mix(a: String) = 1; def mix(a: Int, b: Int) = 2\nval shade = 0.5\nmix(200 * shade, 1)',
    cause: 'no-version-fits',
    says: '`200 * shade` has type `Double`',
    on: ['2.13'],
  },
  'a for over a range, for a list': {
    code: 'def days(count: Int): List[String] =\n  for (day <- 1 to count) yield s"Day $day"',
    cause: 'for-follows-first-generator',
    says: '`days` is declared to return',
  },
  "an argument outside a constructor's bound": {
    code: 'trait Insured; class Painting; class Crate[A <: Insured](work: A)\nval crate = new Crate(new Painting)',
    cause: 'outside-bound',
    says: '`Painting` does not extend `Insured`',
  },
  'an argument of a constructor': {
    code: 'class Dog(age: Int)\nval dog = new Dog(true)',
    cause: 'other-type',
    says: '`Dog` needs `Int` for its parameter `age`',
  },
  'an empty map as a seed': {
    code: 'val all = List("a").foldLeft(Map.empty) { (counts, word) =>\n  counts.updated(word, counts.getOrElse(word, 0) + 1)\n}',
    cause: 'empty-seed-without-types',
    says: '`counts` holds `Any`',
    origin: 'Map.empty',
    on: scala3,
  },
  'a named tuple with another field': {
    code: 'type Item = (name: String, grams: Int)\nval flour: Item = (name = "flour", weight = 1)',
    cause: 'other-field-names',
    says: 'the fields `name` and `weight`',
    on: scala3,
  },
  'a result that chose another version of the method': {
    code: 'val drift = 1.5\nval whole: Int = math.round(drift)',
    cause: 'number-would-lose-digits',
    says: '`math.round(drift)` has type `Long`',
    never: /Float/,
  },
  'a reduce to another type': {
    code: 'case class Wagon(tonnes: Int)\nval load: Int = List(Wagon(1)).reduce((a, b) => a.tonnes + b.tonnes)',
    cause: 'reduce-keeps-element-type',
    says: 'their own type, `Wagon`',
  },
  'a value after a type test': {
    code: 'def next(n: Int) = n + 1\ndef seat(it: Int | String) = if it.isInstanceOf[Int] then next(it) else 0',
    cause: 'type-test-does-not-narrow',
    says: '`it` still has type `Int | String`',
    on: scala3,
  },
})

test.each(scalaVersions)(
  'given code is diagnosed as the snippet is, on Scala %s',
  async (scala) => {
    const given = 'class Pet; class Cat extends Pet; class Cage[A](val in: A)'
    const code = 'val cats = new Cage(new Cat)\nval pets: Cage[Pet] = cats'
    const { first } = await diagnosed(scala, code, {
      given: [{ name: 'Given.scala', text: given }],
    })
    expect(first).toMatchObject({ kind: 'mismatch-invariant', cause: 'invariance' })
    expect(first.origin).toBeUndefined()
  },
)

test("a library's own container is known by its members, and not by its name", async () => {
  const code = 'import play.api.libs.json._\nval n: Int = Json.parse("1").validate[Int]'
  const { first } = await diagnosed('2.13', code, { libraries: ['play-json'] })
  expect(first.cause).toBe('value-inside-container')
  expect(first.plain).toContain('`JsResult[Int]`')
})

test('the mismatch that Scala 2 adds to a broken bound is folded under it', async () => {
  const { diagnostics } = await diagnosed(
    '2.13',
    'class Pet; def walk[P <: Pet](p: P) = p; walk(1)',
  )
  expect(diagnostics.map(({ echoOf }) => echoOf)).toEqual([undefined, diagnostics[0].key])
})

test('the derivation of A <: A is put aside where one A hides the other', async () => {
  const { explanations } = await diagnosed(
    '2.13',
    'class Tin[A](all: List[A]) { def get[A]: List[A] = all }',
  )
  expect(
    explanations.filter(({ root }) => root.status === 'fails').map(({ aside }) => aside),
  ).toEqual([true])
})
