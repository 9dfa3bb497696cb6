def toppings(extra: Option[String]) =
  extra.fold(List.empty[String])(name => List("cheese", name))

def minutesLate(arrival: Option[Int]) =
  arrival.fold(Option.empty[Int])(minute => if (minute > 30) Some(minute - 30) else None)

def price(coupon: Option[Int]): Int =
  coupon.map(off => 12 - off).getOrElse(12)
