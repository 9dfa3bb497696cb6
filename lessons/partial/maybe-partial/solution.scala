class Shelf(val prices: List[Int]) {
  def reprice(f: Int => Int): Shelf = new Shelf(prices.map(f))

  def repriceSome(f: PartialFunction[Int, Int]): Shelf =
    reprice(price => f.lift(price).getOrElse(price))
}
