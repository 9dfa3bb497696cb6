trait Row[A] {
  def cells(value: A): List[String]
}

object Row {
  given text: Row[String] = s => List(s)
  given number: Row[Int] = n => List(n.toString)
  given flag: Row[Boolean] = b => List(if (b) "yes" else "no")

  given pair: [A, B] => (left: Row[A], right: Row[B]) => Row[(A, B)] =
    both => left.cells(both._1) ++ right.cells(both._2)

  given list: [A] => (item: Row[A]) => Row[List[A]] =
    items => items.flatMap(item.cells)

  def by[A, B](convert: A => B)(using row: Row[B]): Row[A] =
    value => row.cells(convert(value))

  given book: Row[Book] = by((b: Book) => (b.title, b.year))
}

def lineOf[A](value: A)(using row: Row[A]): String =
  row.cells(value).mkString(";")

println(lineOf(Book("Emma", 1815)))
