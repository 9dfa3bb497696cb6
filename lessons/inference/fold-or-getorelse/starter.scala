def toppings(extra: Option[String]) =
  extra.fold(Nil)(name => List("cheese", name))

def minutesLate(arrival: Option[Int]) =
  arrival.fold(None)(minute => if (minute > 30) Some(minute - 30) else None)

def price(coupon: Option[Int]) =
  coupon.map(off => 12 - off).getOrElse("12")
