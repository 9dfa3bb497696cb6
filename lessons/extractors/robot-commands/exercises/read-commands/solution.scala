object Comment {
  def unapply(line: String): Boolean = line.trim.startsWith("#")
}

object Steps {
  def unapply(text: String): Option[Int] =
    text.toIntOption.filter(n => n >= 1 && n <= 99)
}

object Words {
  def unapplySeq(line: String): Option[Seq[String]] =
    Some(line.split(" ").toList.filter(word => word.nonEmpty))
}

def read(line: String): Option[Command] = line match {
  case Comment() | Words() => Some(Command.Wait)
  case Words("move", Steps(n)) => Some(Command.Move(n))
  case Words("say", first, rest @ _*) =>
    Some(Command.Say((first +: rest).mkString(" ")))
  case _ => None
}

println(read("move 12"))
