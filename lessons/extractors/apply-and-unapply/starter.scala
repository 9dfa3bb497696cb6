class Seat(val row: Int, val letter: Char)

object Seat {
  def apply(code: String): Seat = new Seat(code.init.toInt, code.last)
  def unapply(seat: Seat): Option[String] = Some(s"${seat.row}${seat.letter}")
}
