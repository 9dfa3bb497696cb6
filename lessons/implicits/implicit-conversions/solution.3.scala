import scala.language.implicitConversions

case class Grams(count: Int)
case class Kilos(count: Int)

object Grams {
  given fromKilos: Conversion[Kilos, Grams] = weight => Grams(weight.count * 1000)
}

def postage(weight: Grams): Int = 2 + weight.count / 500
