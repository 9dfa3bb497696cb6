object Metres {
  def unapply(text: String): Option[Int] =
    if (text.endsWith("m")) Some(text.dropRight(1).toInt) else None
}

object Feet {
  def unapply(text: String): Option[Int] =
    if (text.endsWith("ft")) Some(text.dropRight(2).toInt) else None
}
