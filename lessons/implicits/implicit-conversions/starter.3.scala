import scala.language.implicitConversions

case class Grams(count: Int)
case class Kilos(count: Int)

object Grams {
  given fromNumber: Conversion[Int, Grams] = n => Grams(n)
  given toKilos: Conversion[Grams, Kilos] = weight => Kilos(weight.count / 1000)
}

def postage(weight: Grams): Int = 2 + weight.count / 500
