final case class Scan(kind: String, fields: List[String])

case class Ticket(row: Int, seat: Int)
case class Voucher(code: String)
