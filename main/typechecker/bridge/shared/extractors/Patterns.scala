package tutor

/** The fields of these classes are described in facts/extractors.ts. */
final case class PatternSite(
    form: String,
    span: Extent,
    selector: Option[Extent],
    filters: Option[Boolean],
    cases: List[CaseFact],
    missing: Option[MissingCases] = None
) extends Data

final case class MissingCases(diagnostic: Int, examples: List[String], hasMore: Boolean) extends Data

final case class PatternMessage(diagnostic: Int, says: String) extends Data

final case class CaseFact(span: Extent, pattern: PatternFact, guard: Option[Extent], messages: List[PatternMessage] = Nil) extends Data

final case class PatternFact(
    kind: String,
    span: Extent,
    input: Option[String],
    binds: Option[BoundName] = None,
    name: Option[String] = None,
    field: Option[String] = None,
    test: Option[TypeTestFact] = None,
    extractor: Option[ExtractorFact] = None,
    lacksUnapply: Option[Boolean] = None,
    hasUnapply: Option[Boolean] = None,
    ancestor: Option[Ancestor] = None,
    parts: List[PatternFact] = Nil,
    messages: List[PatternMessage] = Nil
) extends Data

final case class BoundName(name: String, `type`: Option[String], hides: Option[Extent] = None) extends Data

final case class Ancestor(`type`: String, classParameter: Option[ClassParameter]) extends Data

final case class ClassParameter(name: String, owner: String) extends Data

final case class TypeTestFact(`type`: String, relation: String, classes: List[String], erased: Option[ErasedPart]) extends Data

final case class ErasedPart(part: String, name: String) extends Data

final case class ExtractorFact(
    method: String,
    result: Option[String],
    convention: String,
    offers: List[String],
    repeated: Option[String],
    fields: Option[List[String]]
) extends Data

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
  def shown(show: T => String): ExtractorFact =
    ExtractorFact(if (isSequence) "unapplySeq" else "unapply", result.map(show), convention, offers.map(show), repeated.map(show), fields)
}

object Patterns {
  val MostSites = 100
  val MostCases = 100
  val MostDepth = 24

  def typeTest(
      tpe: String,
      tagged: Boolean,
      conforms: Boolean,
      unrelated: => Boolean,
      classes: List[String],
      erased: Option[ErasedPart]
  ): TypeTestFact =
    TypeTestFact(tpe, if (conforms) "conforms" else if (tagged) "tagged" else if (unrelated) "unrelated" else "narrows", classes, erased)

  def withNames[T](sites: List[PatternSite], typed: Option[code.TypedCode[T]]): List[PatternSite] =
    typed.fold(sites) { known =>
      val names = new PatternNames(known)
      sites.map(names.addTo)
    }

  /** Packs a range of text into one number, for use as a key in a map. */
  def key(from: Int, to: Int): Long = from.toLong << 32 | to.toLong
}
