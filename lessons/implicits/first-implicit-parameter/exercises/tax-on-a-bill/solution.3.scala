def cost(price: Int, count: Int)(using tax: Tax): Int =
  withTax(price * count)

def bill(price: Int, count: Int)(using tax: Tax): String =
  s"To pay: ${cost(price, count)}"
