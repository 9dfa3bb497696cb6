class Shelf(val prices: List[Int]) {
  def reprice(f: Int => Int): Shelf = f match {
    case partial: PartialFunction[Int, Int] =>
      new Shelf(prices.map(price => partial.lift(price).getOrElse(price)))
    case total =>
      new Shelf(prices.map(total))
  }
}
