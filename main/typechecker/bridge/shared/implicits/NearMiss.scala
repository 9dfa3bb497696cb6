package tutor

import com.google.gson.JsonObject

/** A definition that a failed search almost found. The fields are described in facts/implicits.ts. */
final case class NearMiss(problem: String, name: String, signature: String, form: String, home: Option[String], span: Option[JsonObject]) {
  def toJson: JsonObject = Json.obj("problem" -> problem, "name" -> name, "signature" -> signature, "form" -> form, "home" -> home, "span" -> span)
}

object NearMiss {
  private val likeliestFirst =
    List("later", "shadowed", "not-imported", "explicit-parameters", "not-implicit", "out-of-reach", "bound", "wider-type", "narrower-type", "other-receiver")

  def best(all: List[NearMiss]): List[NearMiss] = {
    val (faint, strong) = all.sortBy(each => likeliestFirst.indexOf(each.problem)).partition(_.problem == "other-receiver")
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
