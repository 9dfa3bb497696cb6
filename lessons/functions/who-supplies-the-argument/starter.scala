def priceList(weights: List[Int], postage: Int => Int): List[String] =
  List(s"$kilos kg costs $postage")

println(priceList(List(1, 5), kilos => 3 + kilos * 2))
