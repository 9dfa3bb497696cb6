trait Shape {
  def width: Int
  def scaled(factor: Int): Shape
}

case class Circle(radius: Int) extends Shape {
  def width: Int = 2 * radius
  def scaled(factor: Int): Shape = Circle(radius * factor)
}

def larger(a: Shape, b: Shape): Shape =
  if (a.width >= b.width) a.scaled(2) else b.scaled(2)

println(larger(Circle(1), Circle(3)).radius)
