implicit class WeightOps[A](value: A) {
  def isOver(limit: Int)(implicit weight: Weight[A]): Boolean =
    weight.grams(value) > limit
}

println(Letter(6).isOver(20))
