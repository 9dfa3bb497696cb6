object Coupon {
  def unapply(code: String): Option[Int] =
    if (code.startsWith("SAVE")) code.drop(4).toIntOption else None
}

object Staff {
  def unapply(code: String): Boolean = code.startsWith("STAFF")
}

def accepted(code: String): Boolean = code match {
  case Coupon(_) | Staff() => true
  case _ => false
}
