object Markup {
  def wrap(tag: String)(text: String): String = s"<$tag>$text</$tag>"

  val indent: Int => String => String = width => text => " " * width + text
}
