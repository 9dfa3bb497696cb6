class Seat(val row: Int, val number: Int)
class Ticket(val film: String, val seat: Seat, val price: Int)

def upgrade(ticket: Ticket): Ticket = ticket

println(upgrade(new Ticket("Alien", new Seat(1, 7), 10)))
