trait Monoid[A] {
  def empty: A
  def combine(x: A, y: A): A
}

case class Limit(kmPerHour: Int)
