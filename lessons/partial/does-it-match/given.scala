case class Booking(guest: String, nights: Int, voucher: Option[String])
