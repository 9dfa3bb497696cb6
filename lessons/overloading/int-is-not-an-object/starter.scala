def bindOrder(ids: List[Int], price: Double, paid: Boolean): List[Bound] =
  ids.map(Bound.of(_)) ++ List(Bound.of(price), Bound.of(paid))
