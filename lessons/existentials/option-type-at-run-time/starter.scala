class Column[A](val cells: List[Option[A]]) {
  def sqlType: String = cells.flatten.headOption match {
    case Some(_: Int)    => "INTEGER"
    case Some(_: String) => "TEXT"
    case _               => "BLOB"
  }
}

def emptyColumn[A](rows: Int): Column[A] = new Column[A](List.fill(rows)(None))

println(emptyColumn[Int](3).sqlType)
