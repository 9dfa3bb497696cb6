object Digits {
  def unapply(text: String): Option[List[Int]] =
    if (text.forall(_.isDigit)) Some(text.toList.map(_.asDigit))
    else None
}

def isFree(number: String): Boolean = false

println(isFree("112"))
