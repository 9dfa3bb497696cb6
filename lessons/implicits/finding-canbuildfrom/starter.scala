def mapGrid[A, B](grid: Array[Array[A]])(f: A => B) =
  grid.map(row => row.map(f))
