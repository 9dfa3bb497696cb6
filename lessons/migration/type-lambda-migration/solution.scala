type ByCity[A] = Map[String, A]

val byCity = new Convert[ByCity] {
  def all[A, B](values: Map[String, A])(f: A => B): Map[String, B] =
    values.map { case (city, value) => (city, f(value)) }
}

def cities(table: Map[String, ?]): List[String] = table.keys.toList.sorted
