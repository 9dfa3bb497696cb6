val prices = List(3, 5)
val total = prices.sum
