def basket(scan: => Int): List[Int] =
  Iterator.continually(scan).takeWhile(price => price != 0).toList

val belt = Iterator(4, 7, 1, 6, 0)
println(basket(belt.next()))
