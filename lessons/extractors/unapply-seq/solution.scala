object Version {
  def unapplySeq(text: String): Option[Seq[Int]] = {
    val numbers = text.split('.').toList.map(_.toIntOption)
    if (numbers.contains(None)) None else Some(numbers.flatten)
  }
}

def supported(text: String): Boolean = text match {
  case Version(2, 13, _*) | Version(3, _*) => true
  case _ => false
}
