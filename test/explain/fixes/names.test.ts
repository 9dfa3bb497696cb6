import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'several names from one package': [
    'val t = Try(1) match { case Success(n) => n; case Failure(e) => 0 }',
    'import scala.util.{Try, Success, Failure}',
  ],
  'all the cases of an enum': [
    `enum Signal:
  case Stop, Go
def f(s: Signal) = s match
  case Stop => 0
  case Go => 1`,
    'case Signal.Stop => 0\n  case Signal.Go',
    ['3'],
  ],
  'a type parameter': ['def first(all: List[A]): A = all.head', 'first[A]('],
  'a class without new': [
    `class Dog(name: String)
val d = Dog("a")`,
    'new Dog(',
    ['2.13'],
  ],
})
