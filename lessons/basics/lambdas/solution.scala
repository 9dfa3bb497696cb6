def total(first: Int, second: Int, offer: Int => Int): Int = offer(first) + offer(second)

val halfPrice: Int => Int = price => price / 2

println(total(10, 30, price => price - 1))
println(total(10, 30, halfPrice))
