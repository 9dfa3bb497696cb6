package tutor

import scala.collection.mutable

/** The shorthands of one snippet. */
final class SugarLog(text: String) {
  private val mostFacts = 3000
  private val found = mutable.LinkedHashMap.empty[(String, Extent), Sugar]
  private val defaults = mutable.Map.empty[(String, String), Set[Extent]]

  def facts: List[Sugar] = found.values.toList

  /** Keeps only the first fact of each kind at each place. */
  def add(sugar: Sugar): Unit =
    if (sugar.span.length > 0 && sugar.span.to <= text.length && found.size < mostFacts)
      found.getOrElseUpdate((sugar.kind, sugar.span), sugar)

  /** `owner` is a method's name, or a class's for its constructor. */
  def declareDefault(owner: String, parameter: String, value: Extent): Unit =
    defaults((owner, parameter)) = defaults.getOrElse((owner, parameter), Set.empty[Extent]) + value

  /**
   * The result has the place of the default only if the snippet declares exactly one for these names. Otherwise an override could replace
   * it.
   */
  def parameter(owner: Option[String], name: String, defaulted: Boolean): Sugar.CallParameter = {
    val places = owner.flatMap(each => defaults.get((each, name))).filter(all => defaulted && all.size == 1)
    Sugar.CallParameter(name, defaulted, places.map(_.head))
  }

  /** Where `name` is written, at the first of `starts` that has it. */
  def placeOf(name: String, starts: Int*): Option[Extent] = starts.find(text.startsWith(name, _)).map(at => Extent(at, at + name.length))

  def mentions(word: String, from: Int, to: Int): Boolean = text.slice(from, to).contains(word)
}
