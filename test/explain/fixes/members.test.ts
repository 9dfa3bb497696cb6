import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'do for yield': [
    `val sq = for i <- List(1) do i * i
println(sq.sum)`,
    'yield i * i',
    ['3'],
  ],
  'foreach for map': [
    `val sq = List(1).foreach(_ * 2)
println(sq.sum)`,
    '.map(',
  ],
  'an element after ::': [
    `val l = List(1)
val m = l :: 2`,
    'l :+ 2',
  ],
  'a sum that starts with an Int': [
    `var total = 0
for (p <- List(1.5)) total += p`,
    'var total = 0.0',
  ],
  'an update of a val': [
    `val xs = List(1)
xs += 2`,
    'var xs = List(1)\nxs :+= 2',
  ],
  'an update of an immutable map': [
    `val m = Map("a" -> 1)
m("b") = 2`,
    'val m = mutable.Map(',
  ],
  'an assignment to a class parameter': [
    'class C(n: Int) { def inc() = { n = n + 1 } }',
    'C(var n',
  ],
  'a member inside an Option': [
    `case class Book(title: String)
def t(b: Option[Book]): String = b.title`,
    'b.map(_.title).getOrElse(???)',
  ],
  'a member of the elements': [
    `val names = List("a")
println(names.toUpperCase)`,
    'names.map(_.toUpperCase)',
  ],
  'a method of instances': [
    `class T { def f(c: Int) = c }
object T
println(T.f(1))`,
    'T().f(1)',
  ],
  'a class parameter that is no val': [
    `class Dog(name: String)
println(new Dog("a").name)`,
    'Dog(val name',
  ],
  "Java's getter": [
    `case class Dog(name: String)
println(Dog("a").getName())`,
    'Dog("a").name',
  ],
  "Java's get": ['println(List(1).get(0))', 'List(1)(0)'],
  "Java's add": [
    `val b = scala.collection.mutable.ListBuffer(1)
b.add(2)`,
    'b += 2',
  ],
  'a member of a subclass': [
    `trait Pet; class Dog extends Pet { def bark = 1 }
val p: Pet = new Dog
p.bark`,
    'p: Dog',
  ],
})
