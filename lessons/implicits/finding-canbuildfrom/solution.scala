import scala.reflect.ClassTag

def mapGrid[A, B: ClassTag](grid: Array[Array[A]])(f: A => B): Array[Array[B]] =
  grid.map(row => row.map(f))
