val pizzas = 3
val food = pizzas * 8
val delivery = 4

val total = {
  val sum = food + delivery
}

println(total)
