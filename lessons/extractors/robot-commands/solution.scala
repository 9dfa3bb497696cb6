object Comment {
  def unapply(line: String): Boolean = line.trim.startsWith("#")
}

object Steps {
  def unapply(text: String): Option[Int] =
    text.toIntOption.filter(n => n >= 1 && n <= 99)
}

"12" match {
  case Comment() => println("a comment")
  case Steps(n)  => println(s"$n steps")
  case _         => println("something else")
}
