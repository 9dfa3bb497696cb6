package tutor

import com.google.gson.JsonObject
import scala.collection.mutable

/** The shorthands of one snippet, in the shapes of facts/desugaring.ts. */
final class SugarLog(text: String) {
  private val found = mutable.LinkedHashMap.empty[(String, Int, Int), JsonObject]
  private val defaults = mutable.Map.empty[(String, String), Set[(Int, Int)]]

  def facts: List[JsonObject] = found.values.toList

  /** The first fact of a kind at a place stands. */
  def add(kind: String, from: Int, to: Int, fields: (String, Any)*): Unit =
    if (from < to && to <= text.length && found.size < SugarLog.MostFacts && !found.contains((kind, from, to))) {
      val fact = Json.obj("kind" -> kind, "span" -> Json.span(from, to))
      for ((name, value) <- fields) fact.add(name, Json.of(value))
      found((kind, from, to)) = fact
    }

  /** `owner` is a method's name, or a class's for its constructor. */
  def declareDefault(owner: String, parameter: String, from: Int, to: Int): Unit =
    defaults((owner, parameter)) = defaults.getOrElse((owner, parameter), Set.empty[(Int, Int)]) + ((from, to))

  /** Has a default's place only if the snippet declares just one under these names, so that no override can replace it. */
  def parameter(owner: Option[String], name: String, defaulted: Boolean): JsonObject = {
    val places = owner.flatMap(each => defaults.get((each, name))).filter(all => defaulted && all.size == 1)
    Json.obj("name" -> name, "defaulted" -> defaulted, "default" -> places.map(all => Json.span(all.head._1, all.head._2)))
  }

  /** The first of `starts` at which `name` is written. */
  def placeOf(name: String, starts: Int*): Option[Int] = starts.find(text.startsWith(name, _))

  def mentions(word: String, from: Int, to: Int): Boolean = text.slice(from, to).contains(word)
}

object SugarLog {
  private val MostFacts = 3000

  def clause(kind: String, pattern: Option[JsonObject], value: JsonObject, filters: Boolean): JsonObject =
    Json.obj("kind" -> kind, "pattern" -> pattern, "value" -> value, "filters" -> filters)

  def lambdaParameter(name: String, tpe: String): JsonObject = Json.obj("name" -> name, "type" -> tpe)
}
