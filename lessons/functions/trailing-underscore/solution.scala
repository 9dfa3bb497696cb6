import Markup._

val bold: String => String = wrap("b")
val nested = indent(2)

def heading(level: Int): String => String = wrap("h" + level)
