object Clock {
  def seconds(minutes: Int): Int = minutes * 60
  def seconds(minutes: Int, extra: Int): Int = minutes * 60 + extra
  def seconds(text: String): Int = text.split(":").foldLeft(0)(_ * 60 + _.toInt)

  def label(seconds: Int): String = s"$seconds s"
  def label(running: Boolean): String = if (running) "on" else "off"
}
