import { testFirstFixes } from '../../support/mending'

const prices = 'val prices = List(1.5, 2.25)\n'
const words = 'val words = List("ash", "elm")\n'

// prettier-ignore
testFirstFixes({
  'a whole number as the seed': [`${prices}prices.foldLeft(0)(_ + _)`, 'foldLeft(0.0)'],
  'an Int as the seed for Longs': ['List(1L).foldLeft(0)((sum, n) => sum + n)', 'foldLeft(0L)'],
  'an Int as the seed for BigInts': ['List(BigInt(2)).foldLeft(1)((all, n) => all * n)', 'foldLeft(BigInt("1"))'],
  'an empty list that a result is put before': ['List(1).foldRight(List())((n, all) => n * 2 :: all)', '(List.empty[Int])', ['2.13']],
  'one part of a seed': [`${prices}prices.foldLeft((0, 0)) { case ((count, sum), p) => (count + 1, sum + p) }`, '((0, 0.0))'],
  'Nil as the seed': [`${words}words.foldLeft(Nil)((all, w) => w :: all)`, '(List.empty[String])', ['2.13']],
  'two empty lists as the seed': [`${words}words.foldLeft((Nil, Nil)) { case ((a, b), w) => if (w < "b") (w :: a, b) else (a, w :: b) }`, '((List.empty[String], List.empty[String]))', ['2.13']],
  'None as the seed': [`${words}words.foldLeft(None)((_, w) => Some(w))`, '(Option.empty[String])', ['2.13']],
  'an empty map as the seed': [`${words}words.foldLeft(Map())((all, w) => all + (w -> w.length))`, '[String, Int]'],
  'a var that starts as None': [`${words}var best = None\nfor (w <- words) best = Some(w)`, 'var best: Option[String] = None'],
  'a var that starts empty': ['var all = List()\nall = 1 :: all', 'var all: List[Int] = List()'],
  'a var that starts as a whole number': [`${prices}var total = 0\nfor (p <- prices) total += p`, 'var total = 0.0'],
  'an empty buffer': ['val names = scala.collection.mutable.ListBuffer()\nnames += "ash"', 'ListBuffer[String]()'],
  'an empty map that counts': [`${words}val counts = scala.collection.mutable.Map()\nfor (w <- words) counts(w) = counts.getOrElse(w, 0) + 1`, 'Map[String, Int]()'],
  'a case of an enum': ['enum Pay:\n  case Card(n: Int)\n  case Cash\ndef charge(card: Pay.Card) = card.n\nval mine = Pay.Card(1)\nval n = charge(mine)', 'val mine: Pay.Card =', ['3']],
  'toSet in a chain': [`${words}words.toSet.map(_.head)`, 'toSet[String]', ['2.13']],
  'a type parameter that only a bound mentions': [`${words}def same[E, C <: Iterable[E]](items: C): C = items\nsame(words)`, 'same[String, List[String]]', ['2.13']],
  'a function beside the value that decides its type': ['def twice[A](a: A, step: A => A) = step(step(a))\ntwice(1, n => n + 1)', 'twice[Int](1', ['2.13']],
  'a default of another type': ['val port = Map("db" -> 5432).getOrElse("web", "8080")\nval next: Int = port', '"web", 8080)'],
  'two odd elements': ['val sizes = List(1, "2", 3, "4", 5)\nsizes.map(_ / 2)', 'List(1, 2, 3, 4, 5)'],
  'an odd value in a map': ['val cost = Map("tea" -> 2, "cake" -> "3")\nval tea: Int = cost("tea")', '"cake" -> 3'],
  'a branch that is not wrapped': ['def half(n: Int) = if (n % 2 == 0) n / 2 else None\nval found: Option[Int] = half(4)', 'Some(n / 2)'],
  'a branch without a value': ['val half = try 4 / 2 catch { case _: Exception => println("no") }\nval n: Int = half', '{ println("no"); ??? }'],
  'an if without else': ['def pay(total: Int) = {\n  val off = if (total > 9) total / 10\n  total - off\n}', 'total / 10 else ???'],
  'a parameter, from the call': ['val double = x => x * 2\nprintln(double(1.5))', '(x: Double) =>'],
  'two parameters': ['val repeat = (s, n) => s * n\nprintln(repeat("a", 2))', '(s: String, n: Int) =>'],
  'placeholders': ['val add = _ + _\nprintln(add(1, 2))', '(_: Int) + (_: Int)'],
})
