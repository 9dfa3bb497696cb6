extension [A](value: A) {
  def isOver(limit: Int)(using weight: Weight[A]): Boolean =
    weight.grams(value) > limit
}

println(Letter(6).isOver(20))
