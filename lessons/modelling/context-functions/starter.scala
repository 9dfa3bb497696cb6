def outline(block: => String): String =
  block

def indented(block: => String): String =
  block

print(outline { line("Fruit") + indented { line("Apple") } })
