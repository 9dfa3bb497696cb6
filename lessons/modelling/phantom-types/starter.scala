final class Text[State](val content: String)

object Text {
  def fromUser(content: String): Text[Any] = new Text(content)
  def escape(text: Text[Any]): Text[Any] = new Text(text.content.replace("<", "&lt;"))
  def join(a: Text[Any], b: Text[Any]): Text[Any] = new Text(a.content + b.content)
  def render(text: Text[Any]): String = "<p>" + text.content + "</p>"
}
