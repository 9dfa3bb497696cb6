trait CanDraw[P, That] {
  def draw(pixels: List[P]): That
}

def render[P](width: Int)(pixelAt: Int => P): Picture[P] =
  Picture(List.tabulate(width)(pixelAt))
