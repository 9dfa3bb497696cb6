def firstOr[A, B](items: List[A], otherwise: B)(pick: PartialFunction[A, B]): B =
  items.collectFirst(pick).getOrElse(otherwise)

val departures = List(("Leeds", 0), ("York", 25), ("Hull", 40))

val notice = firstOr(departures, "all on time") { case (town, late) if late > 10 => town + " is delayed" }
