case class Depth(level: Int)

def line(text: String)(using depth: Depth): String = "  " * depth.level + text + "\n"
