import scala.compiletime.summonAll
import scala.deriving.Mirror

case class Blank[A](value: A)

object Blank:
  given Blank[Int] = Blank(0)
  given Blank[String] = Blank("")

  inline def derived[A](using mirror: Mirror.ProductOf[A]): Blank[A] =
    val instances = summonAll[Tuple.Map[mirror.MirroredElemTypes, Blank]]
    val values: List[Any] = instances.toList.asInstanceOf[List[Blank[Any]]].map(blank => blank.value)
    Blank(mirror.fromProduct(Tuple.fromArray(values.toArray)))

case class Address(street: String, number: Int) derives Blank

println(summon[Blank[Address]].value)
