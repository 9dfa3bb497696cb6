trait Row[A] {
  def cells(value: A): List[String]
}

object Row {
  given text: Row[String] = s => List(s)
  given number: Row[Int] = n => List(n.toString)
  given flag: Row[Boolean] = b => List(if (b) "yes" else "no")
}

def lineOf[A](value: A)(using row: Row[A]): String =
  row.cells(value).mkString(";")

println(lineOf(true))
