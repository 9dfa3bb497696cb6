import { expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { scala2, scala3, testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

const show = 'trait Show[A]\ndef show[A](a: A)(implicit s: Show[A]) = ""\n'
const lists = `${show}implicit def list[A: Show]: Show[List[A]] = null\n`
const pets = `${show}class Animal; class Cat extends Animal\n`

testCauses({
  'the innermost instance that is missing': {
    code: `${lists}show(List(List(true)))`,
    cause: 'missing-instance',
    says: '`Show[Boolean]` in scope or in a companion object. `show` needs',
    never: /import|by hand/,
    kind: 'missing-implicit',
  },
  'a method that only summons the instance is no near miss': {
    code: `trait Show[A] { def show(a: A): String }
object Show:
  def apply[A](using s: Show[A]): Show[A] = s
  given [A](using s: Show[A]): Show[List[A]] = _.map(s.show).mkString
case class User(name: String)
val text = Show[List[User]].show(Nil)`,
    cause: 'missing-instance',
    says: 'There is no given `Show[User]`',
    never: /apply/,
    on: scala3,
  },
  'nor is one that takes the very parameter': {
    code: 'def greet(implicit name: String) = name\nval text = greet',
    cause: 'missing-instance',
    says: '`greet` needs `String`, but there is no such',
  },
  'a value that is not marked': {
    code: `${show}val longs: Show[Long] = null\nshow(1L)`,
    cause: 'instance-not-marked',
    says: '`longs` has that type, but is not',
    origin: 'longs',
  },
  'an object that is not marked': {
    code: `${show}object Longs extends Show[Long]\nshow(1L)`,
    cause: 'instance-not-marked',
    says: '`Longs` has that type',
    origin: 'Longs',
  },
  'an unmarked value in the companion needs no import': {
    code: 'class Dog\nobject Dog { val byAge: Ordering[Dog] = null }\nList(new Dog).sorted',
    cause: 'instance-not-marked',
    says: '`byAge` has that type',
    never: /import/,
  },
  'of several strings, the one with the name of the parameter': {
    code: 'def greet(implicit name: String) = 1\nval city = "Oslo"\nval name = "Ann"\ngreet',
    cause: 'instance-not-marked',
    says: '`name` has that type',
    origin: 'name',
  },
  'a parameter that is not marked': {
    code: `${show}def twice[T](t: T, how: Show[T]) = show(t)`,
    cause: 'instance-not-marked',
    says: '`how` has that type, but is not in a parameter list marked',
    origin: 'how',
  },
  'an instance that is not imported': {
    code: `${show}object Extra { implicit val chars: Show[Char] = null }\nshow('c')`,
    cause: 'instance-not-imported',
    says: 'add `import Extra.chars`',
    origin: 'chars',
  },
  'an import that leaves givens out': {
    code: `${show}object Extra:\n  given Show[Char] = ???\nimport Extra.*\nshow('c')`,
    cause: 'import-leaves-givens-out',
    says: 'the given on line 4 has that type, but `import Extra.*` leaves givens out',
    origin: 'Extra.*',
    on: scala3,
  },
  'a type parameter without a context bound': {
    code: `${lists}def all[T](items: List[T]) = show(items)`,
    cause: 'missing-context-bound',
    says: 'The type parameter `T` of `all` lacks the context bound `T: Show`',
    origin: 'T',
  },
  'two instances, further down': {
    code: `${lists}implicit val plain: Show[Int] = null\nimplicit val fancy: Show[Int] = null\nshow(List(1))`,
    cause: 'ambiguous-instances',
    says: '`Show[Int]`: `plain` and `fancy` fit equally well',
    origin: 'fancy',
  },
  'an ambiguity because the type is not known': {
    code: 'val total = List().sum',
    cause: 'instance-for-unknown-type',
    says: 'nothing here fixes its type argument',
  },
  'a search that goes round': {
    code: `trait Hen; trait Egg
implicit def hen(implicit egg: Egg): Hen = null
implicit def egg(implicit hen: Hen): Egg = null
implicitly[Hen]`,
    cause: 'diverging-search',
    says: '`Hen` needs `Egg` needs `Hen`',
    origin: 'hen',
  },
  'an instance for a supertype': {
    code: `${pets}implicit val animals: Show[Animal] = null\nshow(new Cat)`,
    cause: 'instance-for-supertype',
    says: '`animals` is for the supertype `Animal`',
    origin: 'animals',
  },
  'an instance for a subtype': {
    code: `${pets}implicit val cats: Show[Cat] = null\nshow(new Animal)`,
    cause: 'instance-for-subtype',
    says: '`cats` is only for the subtype `Cat`',
    origin: 'cats',
  },
  'no Ordering': {
    code: 'class Dog\nval dogs = List((1, new Dog)).sorted',
    cause: 'missing-ordering',
    says: 'There is no `Ordering[Dog]`',
    kind: 'missing-ordering',
  },
  'no Numeric': {
    code: 'val total = List("1").sum',
    cause: 'missing-numeric',
    says: "`String` is not one of Scala's number types",
  },
  'no ClassTag': {
    code: 'def all[Item](items: List[Item]) = items.toArray',
    cause: 'missing-class-tag',
    says: '`Item: ClassTag`',
    origin: 'Item',
  },
  'no ExecutionContext': {
    code: 'val answer = scala.concurrent.Future(42)',
    cause: 'missing-execution-context',
    says: '`import scala.concurrent.ExecutionContext.Implicits.global`',
  },
  "the learner's own ExecutionContext comes before the library's": {
    code: 'import scala.concurrent._\nval pool: ExecutionContext = null\nFuture(42)',
    cause: 'instance-not-marked',
    says: '`pool` has that type',
    never: /global/,
  },
  'evidence of a subtype': {
    code: 'class Animal; class Cat extends Animal\nval proof = implicitly[Set[Cat] <:< Set[Animal]]',
    cause: 'not-a-subtype',
    says: '`Set` is invariant in `A`, and not every `Animal` is a `Cat`',
    kind: 'missing-evidence',
  },
  'evidence of the same type': {
    code: 'class Animal; class Cat extends Animal\nval proof = implicitly[Cat =:= Animal]',
    cause: 'not-the-same-type',
    says: 'not every `Animal` is a `Cat`',
  },
  'toMap without pairs': {
    code: 'val table = List(1).toMap',
    cause: 'not-a-subtype',
    says: '`Int` is not a tuple',
  },
  'flatten without collections': {
    code: 'val nested = List(List(1))\nval flat = List(1).flatten',
    cause: 'no-conversion',
    says: '`Int` does not extend',
    never: /nested/,
  },
  'a given that NotGiven forbids': {
    code: `trait Secret[A]
given pin: Secret[Int] = ???
def log[A](a: A)(using scala.util.NotGiven[Secret[A]]) = ()
log(1)`,
    cause: 'forbidden-given',
    says: 'only where no `Secret[Int]` is found, but `pin` provides one',
    origin: 'pin',
    on: scala3,
  },
  'a context function': {
    code: 'class Session\ntype Query = Session ?=> Int\ndef count(): Query = 3\nval rows = count()',
    cause: 'context-function-applied',
    says: '`count` gives a context function, which is applied immediately and needs `Session`',
    never: /`apply`/,
    on: scala3,
  },
  'an implicit that a name hides': {
    code: 'implicit val limit: Long = 1\ndef use(limit: Int) = implicitly[Long]',
    cause: 'instance-hidden',
    says: 'another `limit` hides its name',
    on: scala2,
  },
  'a conversion that is not imported': {
    code: `import scala.language.implicitConversions
class Meters
object Units { implicit def meters(n: Int): Meters = null }
val far: Meters = 3`,
    cause: 'conversion-not-imported',
    says: 'add `import Units.meters`',
  },
})

test.each(scalaVersions)('on Scala %s, no instance is near one for `Object`', async (scala) => {
  const { first, trees } = await diagnosed(scala, 'class Dog\nList(new Dog, new Object).sorted')
  expect(trees).toContain('Ordering[Object]')
  expect(first.plain + trees).not.toMatch(/near miss|subtype `|BigDecimal/)
})
