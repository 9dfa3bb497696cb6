trait Cell[A] {
  def read(text: String): A
}

object Cell {
  given numbers: Cell[Int] = text => Integer.parseInt(text)
}

object Csv {
  def row[A](line: String)(using cell: Cell[A]): List[A] =
    line.split(",").toList.map(cell.read)

  def table[A: Cell](lines: List[String]): List[List[A]] =
    lines.map(line => row[A](line))
}
