trait Row[A] {
  def cells(value: A): List[String]
}

object Row {
  implicit val text: Row[String] = s => List(s)
  implicit val number: Row[Int] = n => List(n.toString)
  implicit val flag: Row[Boolean] = b => List(if (b) "yes" else "no")
}

def lineOf[A](value: A)(implicit row: Row[A]): String =
  row.cells(value).mkString(";")

println(lineOf(true))
