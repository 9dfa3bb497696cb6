def cost(price: Int, count: Int): Int =
  withTax(price * count)

def bill(price: Int, count: Int): String =
  s"To pay: ${cost(price, count)}"
