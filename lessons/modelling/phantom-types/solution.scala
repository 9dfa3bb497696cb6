final class Text[State] private (val content: String)

object Text {
  def fromUser(content: String): Text[Raw] = new Text(content)
  def escape(text: Text[Raw]): Text[Escaped] = new Text(text.content.replace("<", "&lt;"))
  def join[S](a: Text[S], b: Text[S]): Text[S] = new Text(a.content + b.content)
  def render(text: Text[Escaped]): String = "<p>" + text.content + "</p>"
}
