package tutor

object NearMisses {

  /** Objects that exist to be imported from. Those inside the companion of the wanted type are looked at too. */
  val libraryHomes: List[String] = List(
    "scala.concurrent.duration.package",
    "scala.jdk.CollectionConverters",
    "scala.jdk.OptionConverters",
    "scala.util.chaining",
    "scala.math.Ordering.Implicits",
    "scala.math.Numeric.Implicits",
    "scala.math.Fractional.Implicits",
    "scala.math.Integral.Implicits",
    "scala.collection.JavaConverters",
    "cats.syntax.all",
    "io.circe.syntax.package",
    "scalaz.Scalaz"
  )
}
