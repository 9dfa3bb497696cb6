import { scala3, testCauses } from '../../support/causes'

testCauses({
  'a wildcard for a hole': {
    code: `trait Mappable[F[_]]
class ForResult[E] extends Mappable[Either[E, ?]]`,
    cause: 'wildcard-for-hole',
    says: '`[A] =>> Either[E, A]`',
    on: scala3,
  },
  'a complete type for a type constructor': {
    code: `trait Mappable[F[_]]
type Wrong = Mappable[Int]`,
    cause: 'other-kind',
    says: '`Int` is a complete type',
  },
  'an assignment to a field': {
    code: `case class Dog(name: String)
Dog("a").name = "b"`,
    cause: 'assignment-to-val',
    says: 'a `val` of `Dog`',
    origin: 'name',
  },
  'an assignment to a method': {
    code: `class Dog { def size = 1 }
val dog = new Dog
dog.size = 2`,
    cause: 'assignment-to-val',
    says: 'is a method',
  },
  'a misspelt override': {
    code: `trait Pet { def speak = "" }
class Dog extends Pet { override def speek = "woof" }`,
    cause: 'misspelt-override',
    says: 'spells it `speak`',
  },
  'an override with other parameters': {
    code: `trait Shape { def scale(by: Double): Shape }
class Dot extends Shape { def scale(by: Int): Shape = this }`,
    cause: 'other-parameters-in-override',
    says: 'has other parameters',
  },
  'a member without a body': {
    code: `trait Shape { def area: Double }
class Dot extends Shape`,
    cause: 'member-not-defined',
    says: '`area: Double`',
    origin: 'area',
  },
})
