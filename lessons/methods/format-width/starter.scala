def ticket(digits: Int)(number: Int): String = f"No. $number%03d"

println(ticket(5)(42))
