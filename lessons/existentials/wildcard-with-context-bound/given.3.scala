trait Json[A] { def write(value: A): String }

object Json {
  given ofInt: Json[Int] = number => number.toString
  given ofString: Json[String] = text => "\"" + text + "\""
}
