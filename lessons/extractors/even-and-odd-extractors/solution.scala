class Measure(unit: String) {
  def unapply(text: String): Option[Int] =
    if (text.endsWith(unit)) text.dropRight(unit.length).toIntOption else None
}

val Metres = new Measure("m")
val Feet = new Measure("ft")
