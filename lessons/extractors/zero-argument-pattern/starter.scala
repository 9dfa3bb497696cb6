object Coupon {
  def unapply(code: String): Option[Int] =
    if (code.startsWith("SAVE")) code.drop(4).toIntOption else None
}

object Staff {
  def unapply(code: String): Option[String] =
    if (code.startsWith("STAFF")) Some(code) else None
}

def accepted(code: String): Boolean = code match {
  case Coupon() | Staff() => true
  case _ => false
}
