def price(ticket: String, people: Int): Int =
  if ticket == "single" then 3
  else if ticket == "day" then 8
  else 2 * people

println(price(Ticket.Group(5)))
