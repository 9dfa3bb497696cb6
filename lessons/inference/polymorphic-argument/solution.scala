trait RowEdit {
  def apply[A](column: List[A]): List[A]
}

def edit(results: Results, change: RowEdit): Results =
  Results(change(results.runners), change(results.seconds))

val podium = new RowEdit {
  def apply[A](column: List[A]): List[A] = column.take(3)
}
