object Grams {
  def unapply(label: String): Option[Int] =
    if (label.endsWith("kg")) label.dropRight(2).toIntOption.map(_ * 1000)
    else if (label.endsWith("g")) label.dropRight(1).toIntOption
    else None
}

object Heavy {
  def unapply(grams: Int): Boolean = grams > 2000
}
