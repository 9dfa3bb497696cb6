import scala.util.Try

trait Decoder[T] {
  /** The `kind` of scan that this decoder is for. */
  def kind: String
  def build(fields: List[String]): T
}

object Decoder {
  given voucher: Decoder[Voucher] = new Decoder[Voucher] {
    def kind = "voucher"
    def build(fields: List[String]) = Voucher(fields(0))
  }

  given ticket: Decoder[Ticket] = new Decoder[Ticket] {
    def kind = "ticket"
    def build(fields: List[String]) = Ticket(fields(0).toInt, fields(1).toInt)
  }
}

extension (scan: Scan) {
  def decode[T](using decoder: Decoder[T]): Try[T] =
    Try(scan).filter(_.kind == decoder.kind).map(checked => decoder.build(checked.fields))
}

println(Scan("ticket", List("7", "12")).decode[Ticket])
