class Seat(val row: Int, val letter: Char) {
  def code: String = s"$row$letter"
}

object Seat {
  def apply(row: Int, letter: Char): Seat = new Seat(row, letter)
  def unapply(seat: Seat): Option[(Int, Char)] = Some((seat.row, seat.letter))

  def parse(code: String): Option[Seat] =
    code.dropRight(1).toIntOption.filter(_ => code.last.isLetter).map(row => Seat(row, code.last))
}
