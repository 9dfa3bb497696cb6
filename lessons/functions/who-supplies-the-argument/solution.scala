def priceList(weights: List[Int], postage: Int => Int): List[String] =
  weights.map(weight => s"$weight kg costs ${postage(weight)}")

println(priceList(List(1, 5), kilos => 3 + kilos * 2))
