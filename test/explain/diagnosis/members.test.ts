import { expect, test } from 'vitest'
import { newerMembers } from '../../../main/explain/diagnosis/newer-members'
import { scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

testCauses({
  'a member inside an Option': {
    code: `case class Book(isbn: String, title: String)

val catalogue = List(Book("111", "Dune"), Book("222", "Emma"))

def titleOf(isbn: String): String =
  catalogue.find(_.isbn == isbn).title

println(titleOf("222"))`,
    cause: 'member-inside-container',
    says: '`title` belongs to the `Book` inside',
    on: scala3,
    never: /spell|extension/,
  },
  'a member inside a Future': {
    code: `import scala.concurrent.Future
def size(text: Future[String]) = text.toUpperCase`,
    cause: 'member-inside-container',
    says: 'arrives only later',
  },
  'a method of instances, called on the class': {
    code: `class Temperature:
  def toFahrenheit(celsius: Int): Int = celsius * 9 / 5 + 32

val ovenSettings = List(180, 200)

val forAmericans = ovenSettings.map(c => Temperature.toFahrenheit(c))
println(forAmericans)`,
    cause: 'member-of-instance',
    says: 'each instance of the class `Temperature`',
    on: scala3,
    origin: 'toFahrenheit',
  },
  'a method of the companion, called on an instance': {
    code: `class Coin
object Coin { def mint() = new Coin }
new Coin().mint()`,
    cause: 'member-of-companion',
    says: '`Coin.mint`',
  },
  'a constructor parameter that is no val': {
    code: `class Dog(name: String)
println(new Dog("Rex").name)`,
    cause: 'parameter-is-no-member',
    says: '`val name`',
    origin: 'name',
  },
  'a member of a subclass': {
    code: `trait Pet
class Dog extends Pet { def bark = 1 }
def play(pet: Pet) = pet.bark`,
    cause: 'member-of-subclass',
    says: 'defined in `Dog`',
  },
  'a member of one part of a union': {
    code: 'def size(it: Int | String) = it.length',
    cause: 'member-of-union-part',
    says: 'only `String` has',
    on: scala3,
  },
  'a member of a value that may be null': {
    code: 'def wide(it: Int | Null) = it.toLong',
    cause: 'may-be-null',
    says: 'may be `null`, which has no `toLong`',
    on: scala3,
  },
  "Java's increment": {
    code: `def countVowels(word: String): Int = {
  var found = 0
  for (letter <- word) {
    if ("aeiou".contains(letter)) found++
  }
  found
}

println(countVowels("education"))`,
    cause: 'increment-operator',
    says: '`found += 1`',
    never: /Did you mean/,
    on: ['2.13'],
  },
  "Java's name for a method": {
    code: 'val has = Map(1 -> 2).containsKey(1)',
    cause: 'member-from-other-language',
    says: '`contains`',
  },
  'a misspelt member that a conversion supplies': {
    code: 'val n = "abc".revers',
    cause: 'misspelt-member',
    says: '`reverse`',
  },
  'an update that would change the type of a variable': {
    code: `var total: Int = 0
for (price <- List(1.5)) total += price`,
    cause: 'update-changes-type',
    says: 'which it cannot hold',
  },
  'an update with an operator that the type lacks': {
    code: `var all = List(1)
all += 2`,
    cause: 'update-has-no-operator',
    says: '`List[Int]`',
  },
  'a private member': {
    code: `class Safe { private val code = 1 }
new Safe().code`,
    cause: 'private-member',
    says: 'private in `Safe`',
  },
  'a list on the left of ::': {
    code: 'val queue = List("a")\nval more = queue :: "b"',
    cause: 'collection-belongs-on-right',
    says: 'on its right',
  },
  "a for over Java's list": {
    code: 'for (name <- new java.util.ArrayList[String]) println(name)',
    cause: 'java-collection',
    says: 'collection of Java',
    on: ['2.13'],
  },
  'an operator of what an opaque type hides': {
    code: 'object Units:\n  opaque type Meters = Double\ndef twice(lap: Units.Meters) = lap * 2',
    cause: 'opaque-type-hides-member',
    says: 'not known to be `Double`',
    on: ['3'],
  },
  'the result of foreach': {
    code: 'val doubled = List(1).foreach(_ * 2)\ndoubled.sum',
    cause: 'foreach-gives-unit',
    says: 'throws the results',
    origin: 'List(1).foreach(_ * 2)',
  },
  'the values of an enum with parameters': {
    code: 'enum Move:\n  case Stay\n  case Go(steps: Int)\nMove.values',
    cause: 'enum-without-values',
    says: 'take parameters',
    on: ['3'],
  },
  'a member in a block of cases': {
    code: 'List(("a", 1)).map { case (word, _) => word.lenght }',
    cause: 'misspelt-member',
    says: '`length`',
  },
  'a member in an interpolated string': {
    code: 'val all = List(1)\nprintln(s"${all.lenght} of them")',
    cause: 'misspelt-member',
    says: '`length`',
  },
  'a member of a subclass after a type test': {
    code: 'trait Pet; class Dog extends Pet { def bark = 1 }\ndef all(pets: List[Pet]) = pets.filter(_.isInstanceOf[Dog]).map(_.bark)',
    cause: 'type-test-does-not-narrow',
    says: 'belongs to `Dog`',
    origin: 'isInstanceOf[Dog]',
  },
  'a comparison of a type parameter': {
    code: 'def larger[A](a: A, b: A) = a > b',
    cause: 'comparison-on-type-parameter',
    says: '`Ordering`',
    never: /bound/,
  },
  'a new state that is thrown away': {
    code: `trait Shut; trait Open
class Door[S] { def open = new Door[Open]; def enter(implicit is: S =:= Open) = 1 }
val door = new Door[Shut]
door.open
println(door.enter)`,
    cause: 'result-thrown-away',
    says: '`door` still has type `Door[Shut]`',
    origin: 'door.open',
  },
})

test('each member that is said to have come with 2.13 is there, and not in 2.12', async () => {
  const code = [...newerMembers].map(([name, value]) => `locally { ${value}.${name} }`).join('\n')
  const old = await diagnosed('2.12', code)
  expect(old.diagnostics.map(({ cause }) => cause)).toEqual(
    [...newerMembers].map(() => 'member-of-newer-scala'),
  )
  const { diagnostics } = await diagnosed('2.13', code)
  expect(diagnostics.filter(({ kind }) => kind === 'not-a-member')).toEqual([])
})

test.each([
  'val total = List("a").map(_.lenght).sum',
  'val sizes = List("a").map(_.lenght)\nprintln(s"${sizes.sum}")',
])('a search that is ambiguous only after an error is folded: %s', async (code) => {
  const { diagnostics } = await diagnosed('2.13', code)
  expect(diagnostics.map(({ echoOf }) => echoOf)).toEqual([undefined, 0])
})
