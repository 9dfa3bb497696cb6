def cost(price: Int, count: Int)(implicit tax: Tax): Int =
  withTax(price * count)

def bill(price: Int, count: Int)(implicit tax: Tax): String =
  s"To pay: ${cost(price, count)}"
