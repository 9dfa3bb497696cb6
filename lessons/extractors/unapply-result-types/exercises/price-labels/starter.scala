object Free {
  def unapply(cents: Int): Option[Boolean] = Some(cents == 0)
}

object Euros {
  def unapply(cents: Int): Boolean = cents % 100 == 0
}

def label(cents: Int): String = cents match {
  case Free()   => "free"
  case Euros(n) => s"$n euros"
  case _        => s"$cents cents"
}
