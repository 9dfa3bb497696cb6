def longStayVoucher(booking: Booking): Option[String] =
  PartialFunction.condOpt(booking) { case Booking(_, nights, Some(code)) if nights >= 7 => code }

def howMany[A](values: List[A])(cases: PartialFunction[A, Any]): Int =
  values.count(cases.isDefinedAt)
