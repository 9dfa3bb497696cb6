object Digits {
  def unapplySeq(text: String): Option[Seq[Int]] =
    if (text.forall(_.isDigit)) Some(text.toList.map(_.asDigit))
    else None
}

def isFree(number: String): Boolean = number match {
  case Digits(1, 1, _)     => true
  case Digits(8, 0, 0, _*) => true
  case _                   => false
}

println(isFree("112"))
