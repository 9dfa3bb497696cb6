val prices = List(3, "4", 5)
val total = prices.sum
