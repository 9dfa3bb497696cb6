object Blank {
  def unapply(line: String): Boolean = line.trim.isEmpty
}

object Heading {
  def unapply(line: String): Option[(Int, String)] = {
    val level = line.takeWhile(_ == '#').length
    if (level == 0) None else Some((level, line.drop(level).trim))
  }
}

def render(line: String): String = line match {
  case Blank() => "(gap)"
  case Heading(level, title) => s"$title, at level $level"
  case _ => line
}
