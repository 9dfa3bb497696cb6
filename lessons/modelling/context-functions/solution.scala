def outline(block: Depth ?=> String): String =
  block(using Depth(0))

def indented(block: Depth ?=> String)(using outer: Depth): String =
  block(using Depth(outer.level + 1))

print(outline { line("Fruit") + indented { line("Apple") } })
