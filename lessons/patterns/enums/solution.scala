enum Ticket:
  case Single, Day
  case Group(people: Int)

def price(ticket: Ticket): Int = ticket match
  case Ticket.Single => 3
  case Ticket.Day => 8
  case Ticket.Group(people) => 2 * people

println(price(Ticket.Group(5)))
