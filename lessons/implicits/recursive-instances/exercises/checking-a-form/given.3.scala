trait Valid[A] {
  def test(value: A): Boolean
}

object Valid {
  given number: Valid[Int] = n => n >= 0
  given text: Valid[String] = s => s.nonEmpty
}

def isValid[A](value: A)(using valid: Valid[A]): Boolean =
  valid.test(value)
