case class Seat(row: Int, number: Int)
case class Ticket(film: String, seat: Seat, price: Int)

def upgrade(ticket: Ticket): Ticket = ticket match {
  case Ticket(_, Seat(1, number), _) => ticket.copy(seat = Seat(5, number))
  case Ticket(_, Seat(_, 13), price) => ticket.copy(price = price - 2)
  case _                             => ticket
}

println(upgrade(Ticket("Alien", Seat(1, 7), 10)))
