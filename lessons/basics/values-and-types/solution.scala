val ticketPrice: Double = 4.5

var visitors = 2
visitors = visitors + 1

val total = visitors * ticketPrice
println(s"$visitors visitors pay $total")
