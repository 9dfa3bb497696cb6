object Blank {
  def unapply(line: String): Option[Boolean] = Some(line.trim.isEmpty)
}

object Heading {
  def unapply(line: String): Boolean = line.startsWith("#")
}

def render(line: String): String = line match {
  case Blank() => "(gap)"
  case Heading(level, title) => s"$title, at level $level"
  case _ => line
}
