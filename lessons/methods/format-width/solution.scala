def ticket(digits: Int)(number: Int): String = s"No. %0${digits}d".format(number)

println(ticket(5)(42))
