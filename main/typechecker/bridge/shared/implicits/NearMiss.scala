package tutor

object NearMisses {
  import NearMissProblem._

  val problems: Map[String, NearMissProblem] =
    List[NearMissProblem](Later, Shadowed, NotImported, ExplicitParameters, NotImplicit, OutOfReach, Bound, WiderType, NarrowerType, OtherReceiver).map(each => each.text -> each).toMap

  def best(all: List[NearMiss]): List[NearMiss] = {
    val (faint, strong) = all.sortBy(_.problem.rank).partition(_.problem == NearMissProblem.OtherReceiver)
    (if (strong.isEmpty) faint else strong).take(3)
  }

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
    "scalaz.Scalaz"
  )
}
