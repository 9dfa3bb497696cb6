import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'a missing override': [
    `class A { def f = 1 }
class B extends A { def f = 2 }`,
    'override def f',
  ],
  'a missing override on a parameter': [
    `class A(val name: String)
class B(val name: String) extends A(name)`,
    'B(override val name',
  ],
  'an override with other parameters': [
    `trait Shape { def scale(by: Double): Double }
class Dot extends Shape { override def scale(k: Int): Double = k }`,
    'scale(k: Double)',
  ],
  'a member that is not defined': [
    `trait Shape { def area: Double; def name: String }
class Dot extends Shape {
  def name = "dot"
}`,
    'def area: Double = ???',
  ],
  'a recursive method': [
    'def fact(n: Int) = if (n == 0) 1 else n * fact(n - 1)',
    'fact(n: Int): Int',
  ],
  'a lambda for a pair': ['Map(1 -> 2).map((k, v) => k + v)', '{ case (k, v) => k + v }', ['2.13']],
  'a method for a function': [
    `def f(n: Int) = n
val g = f`,
    '= f _',
    ['2.13'],
  ],
  'a wildcard for a hole': [
    `trait Mappable[F[_]]
class R[E] extends Mappable[Either[E, _]]`,
    'Either[E, A]',
  ],
})
