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
}

def lineOf[A](value: A)(implicit row: Row[A]): String =
  row.cells(value).mkString(";")

println(lineOf(("tea", List(3, 4))))
