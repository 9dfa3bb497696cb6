package tutor

import com.google.gson.JsonObject

/** The shapes of facts/extractors.ts. */
final case class PatternFact(
    kind: String,
    span: JsonObject,
    input: Option[String],
    binds: Option[JsonObject] = None,
    name: Option[String] = None,
    field: Option[String] = None,
    test: Option[JsonObject] = None,
    extractor: Option[JsonObject] = None,
    lacksUnapply: Boolean = false,
    parts: List[PatternFact] = Nil
) {
  def toJson: JsonObject = Json.obj(
    "kind" -> kind,
    "span" -> span,
    "input" -> input,
    "binds" -> binds,
    "name" -> name,
    "field" -> field,
    "test" -> test,
    "extractor" -> extractor,
    "lacksUnapply" -> Some(lacksUnapply).filter(identity),
    "parts" -> parts.map(_.toJson)
  )
}

/** What an extractor takes and gives, in either family's types. */
final case class Extraction[T](
    isSequence: Boolean,
    takes: T,
    result: Option[T],
    convention: String,
    offers: List[T],
    repeated: Option[T] = None,
    fields: Option[List[String]] = None
) {
  def toJson(show: T => String): JsonObject = Json.obj(
    "method" -> (if (isSequence) "unapplySeq" else "unapply"),
    "result" -> result.map(show),
    "convention" -> convention,
    "offers" -> offers.map(show),
    "repeated" -> repeated.map(show),
    "fields" -> fields
  )
}

object Patterns {
  val MostSites = 100
  val MostCases = 100
  val MostDepth = 24

  def site(form: String, span: JsonObject, selector: Option[JsonObject], filters: Option[Boolean], cases: List[JsonObject]): JsonObject =
    Json.obj("form" -> form, "span" -> span, "selector" -> selector, "filters" -> filters, "cases" -> cases)

  def oneCase(span: JsonObject, pattern: PatternFact, guard: Option[JsonObject]): JsonObject =
    Json.obj("span" -> span, "pattern" -> pattern.toJson, "guard" -> guard)

  def binding(name: String, tpe: Option[String]): Option[JsonObject] = Some(Json.obj("name" -> name, "type" -> tpe))

  def typeTest(tpe: String, tagged: Boolean, conforms: Boolean, unrelated: => Boolean): JsonObject =
    Json.obj("type" -> tpe, "relation" -> (if (conforms) "conforms" else if (tagged) "tagged" else if (unrelated) "unrelated" else "narrows"))

  /** A stretch of text as one key. */
  def key(from: Int, to: Int): Long = from.toLong << 32 | to.toLong
}
