trait Json[A] { def write(value: A): String }

object Json {
  implicit val ofInt: Json[Int] = number => number.toString
  implicit val ofString: Json[String] = text => "\"" + text + "\""
}
