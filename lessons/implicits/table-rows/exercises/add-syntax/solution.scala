trait Row[A] {
  def cells(value: A): List[String]
}

object Row {
  implicit val text: Row[String] = s => List(s)
  implicit val number: Row[Int] = n => List(n.toString)
  implicit val flag: Row[Boolean] = b => List(if (b) "yes" else "no")

  implicit def pair[A, B](implicit
      left: Row[A], right: Row[B]): Row[(A, B)] =
    both => left.cells(both._1) ++ right.cells(both._2)

  implicit def list[A](implicit item: Row[A]): Row[List[A]] =
    items => items.flatMap(item.cells)

  def by[A, B](convert: A => B)(implicit row: Row[B]): Row[A] =
    value => row.cells(convert(value))

  implicit val book: Row[Book] = by((b: Book) => (b.title, b.year))
}

def lineOf[A](value: A)(implicit row: Row[A]): String =
  row.cells(value).mkString(";")

implicit class LineOps[A](value: A) {
  def asLine(implicit row: Row[A]): String = lineOf(value)
}

implicit class TableOps[A](values: List[A]) {
  def asTable(implicit row: Row[A]): String =
    values.map(value => lineOf(value)).mkString("\n")
}

println(List(Book("Emma", 1815), Book("Kim", 1901)).asTable)
