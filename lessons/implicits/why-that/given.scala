/** Black-and-white dots, packed into text. It can hold nothing else. */
case class Bitmap(dots: String)

object Bitmap {
  def of(dots: List[Boolean]): Bitmap = Bitmap(dots.map(dot => if (dot) '#' else '.').mkString)
}

/** Pixels of any type. */
case class Picture[P](pixels: List[P])
