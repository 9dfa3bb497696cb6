object Version {
  def unapply(text: String): Option[List[String]] = Some(text.split('.').toList)
}

def supported(text: String): Boolean = false
