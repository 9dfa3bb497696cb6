import scala.language.implicitConversions

case class Grams(count: Int)
case class Kilos(count: Int)

object Grams {
  implicit def fromNumber(n: Int): Grams = Grams(n)
  implicit def toKilos(weight: Grams): Kilos = Kilos(weight.count / 1000)
}

def postage(weight: Grams): Int = 2 + weight.count / 500
