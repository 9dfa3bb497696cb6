val byCity = new Convert[Map[String, *]] {
  def all[A, B](values: Map[String, A])(f: A => B): Map[String, B] =
    values.map { case (city, value) => (city, f(value)) }
}

def cities(table: Map[String, _]): List[String] = table.keys.toList.sorted
