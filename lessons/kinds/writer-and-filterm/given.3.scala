import scalaz.Applicative

case class Priced[A, C](value: A, cost: C)

object Priced {
  // Joins up values whose cost is an Int, by adding the costs.
  given adding: Applicative[[A] =>> Priced[A, Int]] =
    new Applicative[[A] =>> Priced[A, Int]] {
      def point[A](value: => A): Priced[A, Int] = Priced(value, 0)
      def ap[A, B](a: => Priced[A, Int])(f: => Priced[A => B, Int]): Priced[B, Int] = {
        val (first, second) = (f, a)
        Priced(first.value(second.value), first.cost + second.cost)
      }
    }
}

// Asking about a name costs a cent for each letter.
def isFree(name: String): Priced[Boolean, Int] = Priced(name.length > 4, name.length)
