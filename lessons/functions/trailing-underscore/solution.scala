val bold: String => String = Markup.wrap("b")
val nested = Markup.indent(2)

def heading(level: Int): String => String = Markup.wrap("h" + level)
