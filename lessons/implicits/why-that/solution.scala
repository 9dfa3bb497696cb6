trait CanDraw[P, That] {
  def draw(pixels: List[P]): That
}

trait AnyPixels {
  implicit def picture[P]: CanDraw[P, Picture[P]] = pixels => Picture(pixels)
}

object CanDraw extends AnyPixels {
  implicit val bitmap: CanDraw[Boolean, Bitmap] = pixels => Bitmap.of(pixels)
}

def render[P, That](width: Int)(pixelAt: Int => P)(implicit canDraw: CanDraw[P, That]): That =
  canDraw.draw(List.tabulate(width)(pixelAt))
