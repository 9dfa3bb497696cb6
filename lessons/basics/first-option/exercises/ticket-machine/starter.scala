def change(price: Int, paid: Int): Int =
  if (paid < price) 0 else paid - price

def message(price: Int, paid: Int): String =
  s"Change: ${change(price, paid)}"

println(message(7, 10))
println(message(7, 5))
