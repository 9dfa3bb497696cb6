// A colour packed into one Int: 0xRRGGBB. A negative number means "transparent".
class Pixel(bits: Int) {
  def transparent: Boolean = bits < 0
  def red: Int = (bits >> 16) & 255
  def green: Int = (bits >> 8) & 255
  def blue: Int = bits & 255
}

object Rgb {
  def unapply(pixel: Pixel): Option[(Int, Int, Int)] =
    if (pixel.transparent) None else Some((pixel.red, pixel.green, pixel.blue))
}
