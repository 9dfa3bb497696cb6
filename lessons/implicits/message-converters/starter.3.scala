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
}

println(Scan("ticket", List("7", "12")).decode[Ticket])
