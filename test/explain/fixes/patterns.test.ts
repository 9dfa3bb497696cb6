import { expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { fixesOf } from '../../support/fixes'
import { testFirstFixes } from '../../support/mending'

const person = 'case class Person(name: String, age: Int)\n'
const lights =
  'sealed trait Light\nobject Light { case object Red extends Light; case class Blink(times: Int) extends Light; class Off extends Light }\n'

// prettier-ignore
testFirstFixes({
  'names that were meant to compare': ['val yes = 1; val no = 2\ndef f(n: Int) = n match { case yes => "y"; case no => "n"; case _ => "?" }', 'case `yes` => "y"; case `no` =>'],
  'such names in alternatives': ['val a = 1; val b = 2\ndef f(n: Int) = n match { case a | b => 1; case _ => 0 }', 'case `a` | `b` =>'],
  'an object in lower case': ['sealed trait C; case object Red extends C; case object Blue extends C\ndef f(c: C) = c match { case red => 1; case Blue => 2 }', 'case Red => 1'],
  'too few sub-patterns': [`${person}def f(p: Person) = p match { case Person(age) => age + 1 }`, 'Person(_, age)'],
  'too many sub-patterns': [`${person}def f(p: Person) = p match { case Person(n, a, town) => a + 1 }`, 'Person(n, a) =>'],
  'too short a tuple': ['def f(t: (Int, Int, Int)) = t match { case (a, b) => a + b }', '(a, b, _)'],
  'missing cases': [`${lights}def f(l: Light) = l match {\n  case Light.Red => 1 // stop\n}`, '// stop\n  case Light.Blink(_) => ???\n  case _: Light.Off => ???\n}', scalaVersions],
  'a missing list': ['def f(xs: List[Int]) = xs match { case Nil => 0 }', '0; case _ :: _ => ??? }'],
  'a catch-all above': ['def f(n: Int) = n match {\n  case _ => 0\n  case 1 => 1\n  case 2 => 2\n}', 'case 1 => 1\n  case 2 => 2\n  case _ => 0\n}'],
  'a wider case above': ['def f(o: Option[Int]) = o match { case Some(n) => n; case Some(0) => 9; case None => 0 }', 'case Some(0) => 9; case Some(n) => n; case None'],
  'a plain class': ['class Dog(val age: Int)\ndef f(d: Dog) = d match { case Dog(age) => age }', 'case class Dog'],
  'literals for an Option': ['def f(o: Option[Int]) = o match { case 1 => "a"; case 2 => "b"; case _ => "c" }', 'Some(1) => "a"; case Some(2)'],
  'a variable for an Option': ['def f(o: Option[Int]) = o match { case None => 0; case n => n * 2 }', 'case Some(n) =>'],
  ':: on a Vector': ['def f(v: Vector[Int]) = v match { case h :: t => h; case _ => 0 }', 'h +: t'],
  ':: and Nil on a Vector': ['def f(v: Vector[Int]): Int = v match { case Nil => 0; case h :: t => h + f(t) }', 'case h +: t'],
  ':: on an Array': ['def f(a: Array[Int]): Int = a match { case h :: t => h; case _ => 0 }', 'a.toList match'],
  'too short a tuple in a val': ['val (a, b) = (1, 2, 3)\nprintln(a + b)', '(a, b, _)'],
  'more missing cases than the compiler lists': ['enum L { case A, B, C, D, E, F, G, H, I }\ndef f(l: L) = l match\n  case L.A => 1', 'case L.H => ???\n  case L.I => ???', ['3']],
  'an extractor without parentheses': [`${person}def f(p: Person) = p match { case Person => 1 }`, 'case Person(_, _) =>'],
  'an object with parentheses': ['def f(o: Option[Int]) = o match { case None() => 0; case Some(n) => n }', 'case None =>'],
  'literals of another type': ['def f(n: Int) = n match { case "1" => 1; case "2" => 2; case _ => 0 }', 'case 1 => 1; case 2 =>'],
  'a pattern that filters in a for': ['val ns = for (Some(n) <- List(Option(1))) yield n', '(case Some(n) <-', ['3']],
})

test('a sub-pattern that the body uses is never dropped', async () => {
  const code = `${person}def f(p: Person) = p match { case Person(n, a, town) => s"$n $a $town" }`
  expect(await fixesOf('2.13', code)).toEqual([])
})
