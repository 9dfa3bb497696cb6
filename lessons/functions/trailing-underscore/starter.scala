import Markup._

val bold = wrap("b")
val nested = indent(2) _

def heading(level: Int): String = wrap("h" + level)
