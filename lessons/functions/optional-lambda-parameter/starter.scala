def grid(rows: Int, columns: Int)(cell: (Int, Int) => String): List[String] =
  List.tabulate(rows, columns)(cell).map(row => row.mkString)

println(grid(2, 3)((row, column) => if (row == column) "x" else "."))
println(grid(2, 3)(() => "#"))
