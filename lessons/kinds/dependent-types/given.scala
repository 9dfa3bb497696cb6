trait Field {
  type Answer
  def parse(text: String): Option[Answer]
  def show(answer: Answer): String
}

object Age extends Field {
  type Answer = Int
  def parse(text: String): Option[Int] = text.toIntOption
  def show(answer: Int): String = s"$answer years"
}

object Member extends Field {
  type Answer = Boolean
  def parse(text: String): Option[Boolean] = text.toBooleanOption
  def show(answer: Boolean): String = if (answer) "member" else "visitor"
}
