def firstOr[A, B](pick: PartialFunction[A, B])(items: List[A], otherwise: B): B =
  items.collectFirst(pick).getOrElse(otherwise)

val departures = List(("Leeds", 0), ("York", 25), ("Hull", 40))

val notice = firstOr { case (town, late) if late > 10 => town + " is delayed" }(departures, "all on time")
