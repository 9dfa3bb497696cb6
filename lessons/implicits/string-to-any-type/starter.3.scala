trait Cell[A] {
  def read(text: String): A
}

object Csv {
  given numbers: (String => Int) = text => Integer.parseInt(text)

  def row[A](line: String)(using read: String => A): List[A] =
    line.split(",").toList.map(read)

  def table[A](lines: List[String]): List[List[A]] =
    lines.map(line => row[A](line))
}
