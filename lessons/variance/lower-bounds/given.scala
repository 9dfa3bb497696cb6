class Seat(val row: Int)
class WindowSeat(row: Int) extends Seat(row) { def view: String = "clouds" }
class AisleSeat(row: Int) extends Seat(row)
