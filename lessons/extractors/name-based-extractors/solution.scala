// A colour packed into one Int: 0xRRGGBB. A negative number means "transparent".
class Pixel(bits: Int) {
  def transparent: Boolean = bits < 0
  def red: Int = (bits >> 16) & 255
  def green: Int = (bits >> 8) & 255
  def blue: Int = bits & 255

  def isEmpty: Boolean = transparent
  def get: Pixel = this
  def _1: Int = red
  def _2: Int = green
  def _3: Int = blue
}

object Rgb {
  def unapply(pixel: Pixel): Pixel = pixel
}
