val ticketPrice: Int = 4.5

val visitors = 2
visitors = visitors + 1

val total = visitors * ticketPrice
println("$visitors visitors pay $total")
