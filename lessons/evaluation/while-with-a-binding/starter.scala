def basket(scan: => Int): List[Int] = {
  var prices = List[Int]()
  while (scan != 0) {
    prices = scan :: prices
  }
  prices.reverse
}

val belt = Iterator(4, 7, 1, 6, 0)
println(basket(belt.next()))
