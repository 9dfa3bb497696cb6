import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'an empty map as a seed': [
    'val all = List("a").foldLeft(Map.empty) { (counts, word) =>\n  counts.updated(word, counts.getOrElse(word, 0) + 1)\n}',
    'Map.empty[String, Int]',
    ['3'],
  ],
  'a literal of the wrong type, far from the error': [
    `def area(side: Int) = side * side
val side = "4"
println(area(side))`,
    'val side = 4',
  ],
  'a result that is no whole number': ['def avg(xs: List[Int]): Int = xs.sum / 2.0', '): Double ='],
  'a String for a Char': ['val c: Char = "a"', "'a'"],
  'an Option for its content': [
    `val ages = Map("a" -> 1)
def next(age: Int) = age + 1
println(next(ages.get("a")))`,
    '.getOrElse(???)',
  ],
  'a sum with an Option': [
    `val ages = Map("a" -> 1)
println(ages.get("a") + 1)`,
    '.getOrElse(???) + 1',
  ],
  'both branches of an Either at once': [
    'def parse(t: String): Either[String, Int] = if (t.isEmpty) "empty" else t.length',
    'Left("empty") else Right(t.length)',
  ],
  'map for flatMap': [
    `def half(n: Int): Option[Int] = Some(n / 2)
val n: Option[Int] = Option(4).map(x => half(x))`,
    '.flatMap(',
  ],
  'map for flatMap in an earlier val': [
    `val words = List("a b").map(_.split(" ").toList)
val all: List[String] = words`,
    '.flatMap(',
  ],
  'a yield with a layer too many': [
    `def half(n: Int): Option[Int] = Some(n / 2)
val n: Option[Int] = for {
  a <- half(8)
} yield half(a)`,
    '  result <- half(a)\n} yield result',
  ],
  'a yield with a layer too many, without braces': [
    `def half(n: Int): Option[Int] = Some(n / 2)
val n: Option[Int] =
  for
    a <- half(8)
  yield half(a)`,
    '    result <- half(a)\n  yield result',
    ['3'],
  ],
  'a List after an Option': [
    'val all = for { a <- Option(1); b <- List(a, 2) } yield b',
    'Option(1).toList',
  ],
  'an Option after an Either': [
    `def p(s: String): Either[String, Int] = Right(1)
val all = for {
  a <- p("x")
  b <- List(a).headOption
} yield a + b`,
    '.headOption.toRight(???)',
  ],
  'a for over a range': [
    'val sq: List[Int] = for (i <- 1 to 3) yield i * i',
    'yield i * i).toList',
  ],
  'a for without yield': ['val sq: List[Int] = for (i <- List(1)) { i * i }', 'yield {'],
  'a block that ends with a definition': [
    `def area(side: Int): Int = {
  val square = side * side
}`,
    '\n  square\n}',
  ],
  'printing for returning': ['def greet(n: String): String = println("hi " + n)', '= "hi " + n'],
  'a method without =': [
    `def twice(n: Int) { n * 2 }
val x: Int = twice(2)`,
    ': Int = {',
    ['2.13'],
  ],
  'an if without else': [
    `def sign(n: Int): Int = {
  if (n > 0) 1
  else if (n < 0) -1
}`,
    'else ???',
  ],
  'an assignment for a test': [
    `var n = 1
if (n = 2) println(n)`,
    'n == 2',
  ],
  'swapped arguments': [
    `def repeat(word: String, times: Int) = word * times
repeat(3, "ho")`,
    '("ho", 3)',
  ],
  'a class that does not extend its bound': [
    `trait Vehicle { def wheels: Int }
case class Scooter(wheels: Int)
def tyres[V <: Vehicle](fleet: Seq[V]): Int = fleet.map(_.wheels).sum
val rentals = Seq(Scooter(2), Scooter(3))
println(tyres(rentals))`,
    'Scooter(wheels: Int) extends Vehicle',
  ],
  'a type parameter that hides another': ['class Box[A](a: A) { def get[A]: A = a }', 'def get: A'],
  '+ on a list': [
    `val l = List(1)
val m: List[Int] = l + 2`,
    'l :+ 2',
  ],
})
