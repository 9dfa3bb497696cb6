class Wish[+A](val granted: Option[A]) {
  def orSettleFor(fallback: A): A = granted match {
    case Some(value) => value
    case None        => fallback
  }

  def orTry(other: Wish[A]): Wish[A] = if (granted.isDefined) this else other
}

val window: Wish[WindowSeat] = new Wish(None)
println(window.orSettleFor(new WindowSeat(30)).view)
