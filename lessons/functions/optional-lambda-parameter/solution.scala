class Grid(rows: Int, columns: Int) {
  def apply(cell: (Int, Int) => String): List[String] =
    List.tabulate(rows, columns)(cell).map(row => row.mkString)

  def apply(cell: () => String): List[String] = apply((_, _) => cell())
}

def grid(rows: Int, columns: Int): Grid = new Grid(rows, columns)

println(grid(2, 3)((row, column) => if (row == column) "x" else "."))
println(grid(2, 3)(() => "#"))
