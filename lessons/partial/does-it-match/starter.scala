def longStayVoucher(booking: Booking): Option[String] = booking match {
  case Booking(_, nights, Some(code)) if nights >= 7 => Some(code)
  case _ => None
}

def howMany[A](values: List[A])(cases: PartialFunction[A, Any]): Int = ???
