class Wish[+A](val granted: Option[A]) {
  def orSettleFor[B >: A](fallback: B): B = granted match {
    case Some(value) => value
    case None        => fallback
  }

  def orTry[B >: A](other: Wish[B]): Wish[B] = if (granted.isDefined) this else other
}

val window: Wish[WindowSeat] = new Wish(None)
println(window.orSettleFor(new WindowSeat(30)).view)
