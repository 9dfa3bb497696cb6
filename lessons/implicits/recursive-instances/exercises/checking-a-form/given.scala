trait Valid[A] {
  def test(value: A): Boolean
}

object Valid {
  implicit val number: Valid[Int] = n => n >= 0
  implicit val text: Valid[String] = s => s.nonEmpty
}

def isValid[A](value: A)(implicit valid: Valid[A]): Boolean =
  valid.test(value)
