object Free {
  def unapply(cents: Int): Boolean = cents == 0
}

object Euros {
  def unapply(cents: Int): Option[Int] =
    if (cents % 100 == 0) Some(cents / 100) else None
}

def label(cents: Int): String = cents match {
  case Free()   => "free"
  case Euros(n) => s"$n euros"
  case _        => s"$cents cents"
}
