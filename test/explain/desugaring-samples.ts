export const everyday = `val xs = List(1, 2, 3)
println(for (x <- xs; y <- xs if x < y) yield x * y)
for {
  (k, v) <- Map(1 -> "a")
  label = v + k
} println(label)
println(xs.filter(_ > 1).foldLeft(0)(_ + _))
def twice(n: Int) = n * 2
val doubler: Int => Int = twice
println(doubler(4))
def greet(name: String, word: String = "Hello", mark: String = sys.props("none")) = s"$word $name"
println(greet("Ann"))
def area(width: Int, height: Int) = s"$width by $height"
println(area(height = 2, width = 3))
println(xs.headOption.getOrElse(twice(4)))
val cells = new Array[Int](2)
cells(0) = 5
cells(1) += 2
var total = 0
total += 1
class Dial { def level = total; def level_=(n: Int): Unit = total = n }
val dial = new Dial
dial.level = 4
println(-total :: Nil)
val task: Runnable = () => println("run")
def quiet(): Unit = twice(2)
`

export const onlyScala2 = `def sorted(ns: List[Int]) {
  val result = ns.sorted
  result
}
val later = twice _
`

export const onlyScala3 = `val pairs = List((1, 2))
println(pairs.map((a, b) => a + b))
println(pairs.map(_ * _))
class Box[A](val item: A)
println(Box(1).item)
for
  step = 2
  case Some(n) <- List(Some(1), None)
  sum = n + step
  if sum > 0
do
  println(n)
  println(sum)
`

/** Shorthands within one another, among comments and odd literals. Goes on from `everyday`. */
export const tangled = `import scala.util.Try
def log(n: Int) = { print(n); n }
val h: Int => Unit = log
val h2: Int => Unit = _ + 1
def three(a: Int, b: Int = 2)(c: Int = a + b) = a + b + c
println(three(1)())
println(three(b = log(1), a = log(2))(c = 3))
def lazily(a: => Int, b: Int = 1, c: => Int = 5) = a + a + b
println(lazily(b = 2, a = log(3)))
println(Try(10 / 0).map(_.toString).getOrElse("no)"))
val text = for (c <- "a(b" if c != '(') yield c.toUpper // a comment (
println(text)
for (i <- 1 to 2; j <- 1 to i) { println(i * j) }
for {
  // first
  (k, v) <- Map(1 -> "a") // pair
  _ <- List(1, 2)
  if (k > 0) && v.nonEmpty
  if k < 5
  (p, q) = (k, v)
} println("""a
    b""" + p + q)
val nested = for (x <- (for (y <- List(1)) yield y + 1)) yield for (z <- List(x)) yield z
println(nested)
println((for (x: Int <- List(1, 2)) yield x * 2).sum)
println(List(List(1)).map(_.map(_ * 2)))
def sum3(a: Int, b: Int, c: Int) = a + b + c
val part = sum3(1, _: Int, _: Int)
println(part(2, 3))
val cur = (sum3 _).curried
println(List(1, 2).foldLeft(0)(math.max))
println(List("a") map (_.length) filter { _ > 0 } mkString ",")
val grid = Array.ofDim[Int](2, 2)
grid(0)(1) = 3
grid(log(0))(1) += 1
val m = scala.collection.mutable.Map[String, List[Int]]()
m("a") = List(1)
m("a") ::= 2
var ys = List(1)
ys :+= 2
ys ++= List(3) ++ ys
object O { var c = 0; def apply(x: Int = 4) = x; def update(a: Int, b: Int, v: String) = println(v) }
O.c += 1
O(1, 2) = "v"
println(O())
class A(n: Int = 1) { def this(s: String) = this(s.length); def f(x: Int = 1) = x }
class B extends A(n = 2) { override def f(x: Int = 2) = x }
println(((new B): A).f() + new A().f())
println(List(3, 1).sorted(new Ordering[Int] { def compare(a: Int, b: Int) = a - b }))
val ord: Ordering[Int] = _ - _
println(List(1, 2).collect { case x if x > 1 => -x })
val (u, w) = (1 + 1, List(2))
var i = 0
while (i < 2) { i += 1; log(i) }
println(if (i > 1) Left("a") else Right(1))
def gen[T](xs: T*) = xs.toList
println(gen(1, "a"))
println((1, 2) :: List.empty[(Int, Int)])
println(1 +
  2 -
  -3)
def both(a: Int)(b: Int)(c: Int) = a + b + c
val b2 = both _
println(b2(1)(2)(3))
assert(i == 2, "two")
println("abc"(1).toString * 2)
println(List(1, 2).map(Some(_)).zipWithIndex.map(_._2))
println(List(1).map(Option.apply))
println(m.toString + ys + grid(0)(1))
def repeat(times: Int)(body: => Unit): Unit = (1 to times).foreach(_ => body)
repeat(2) {
  println("hi")
  println(1 + 2)
}
println(log(1) :: List(log(2)))
println(xs map twice)
println(xs.map(both(log(1))(2)))
println(s"\${xs.map(_ + 1)} (")
println((doubler andThen doubler)(1))
println((1 + 2) * 3)
println(xs.map((_: Int) + 1))
case class Person(name: String, age: Int = 0)
println(Person("Bo").copy(age = 3))
`

export const broken = `import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global
val routine = List(1)
val mixed = for {
  a <- Future.successful(1)
  b <- Option(a)
} yield a + b
def big(e: Either[String, (Int, Int)]) = for ((a, b) <- e if a > b) yield a
missing += 1
routine.map(_.size)
`
