def bindOrder(ids: List[Int], price: Double, paid: Boolean): List[Bound] =
  ids.map(id => Bound.of(id: Integer)) ++
    List(Bound.of(price: java.lang.Double), Bound.of(paid: java.lang.Boolean))
