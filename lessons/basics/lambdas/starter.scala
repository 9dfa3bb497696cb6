def total(first: Int, second: Int): Int = first + second

val halfPrice = 0

println(total(10, 30, price => price - 1))
println(total(10, 30, halfPrice))
