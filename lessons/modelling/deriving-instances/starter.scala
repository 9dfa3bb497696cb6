import scala.compiletime.summonAll
import scala.deriving.Mirror

case class Blank[A](value: A)

object Blank:
  given Blank[Int] = Blank(0)
  given Blank[String] = Blank("")

case class Address(street: String, number: Int) derives Blank

println(summon[Blank[Address]].value)
