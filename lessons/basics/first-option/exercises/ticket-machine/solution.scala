def change(price: Int, paid: Int): Option[Int] =
  if (paid < price) None else Some(paid - price)

def message(price: Int, paid: Int): String =
  change(price, paid)
    .map(amount => s"Change: $amount")
    .getOrElse("Not enough")

println(message(7, 10))
println(message(7, 5))
