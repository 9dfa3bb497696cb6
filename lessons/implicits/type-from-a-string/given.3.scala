trait Rule[A] {
  def parse(text: String): Option[A]
  def show(value: A): String
}

object Rule {
  given whole: Rule[Int] = new Rule[Int] {
    def parse(text: String) = text.toIntOption
    def show(value: Int) = value.toString
  }
}

/** The text in the standard form of an `A`, if it is one. */
def tidyAs[A](text: String)(using rule: Rule[A]): Option[String] = rule.parse(text).map(rule.show)
