val bold = Markup.wrap("b")
val nested = Markup.indent(2) _

def heading(level: Int): String = Markup.wrap("h" + level)
