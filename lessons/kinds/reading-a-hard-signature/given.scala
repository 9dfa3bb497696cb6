import slick.jdbc.H2Profile.api._

case class Seat(row: String, number: Int)
case class Price(cents: Int)

class Tickets(tag: Tag) extends Table[(String, Int, Int)](tag, "tickets") {
  def row = column[String]("row")
  def number = column[Int]("number")
  def cents = column[Int]("cents")
  def * = (row, number, cents)
}

val tickets: Tickets = TableQuery[Tickets].baseTableRow
