trait RowEdit[A] {
  def apply(column: List[A]): List[A]
}

def edit[A](results: Results, change: RowEdit[A]): Results =
  Results(change(results.runners), change(results.seconds))

val podium = new RowEdit[String] {
  def apply(column: List[String]): List[String] = column.take(3)
}
