val pizzas = 3

val total = {
  val food = pizzas * 8
  val delivery = 4
  food + delivery
}

println(total)
