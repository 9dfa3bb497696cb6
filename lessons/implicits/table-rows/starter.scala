trait Row[A] {
  def cells(value: A): List[String]
}

object Row {
}

def lineOf[A](value: A): String = value.toString

println(lineOf(true))
