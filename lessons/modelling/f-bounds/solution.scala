trait Shape[A <: Shape[A]] { self: A =>
  def width: Int
  def scaled(factor: Int): A
}

case class Circle(radius: Int) extends Shape[Circle] {
  def width: Int = 2 * radius
  def scaled(factor: Int): Circle = Circle(radius * factor)
}

def larger[A <: Shape[A]](a: A, b: A): A =
  if (a.width >= b.width) a.scaled(2) else b.scaled(2)

println(larger(Circle(1), Circle(3)).radius)
