package tutor

import scala.collection.mutable

/** Gives each of the compiler's messages about patterns to the match, the case or the pattern that it is about. */
final class PatternMessages(sites: List[PatternSite], diagnostics: List[Reported]) {
  private val cases = sites.flatMap(_.cases)
  private val missing = mutable.Map.empty[Extent, MissingCases]
  private val ofCases, ofPatterns = mutable.Map.empty[Extent, List[PatternMessage]].withDefaultValue(Nil)

  if (sites.nonEmpty) diagnostics.foreach(place)

  def addTo(site: PatternSite): PatternSite = site.copy(
    missing = missing.get(site.span),
    cases = site.cases.map(each => each.copy(pattern = addTo(each.pattern), messages = ofCases(each.span)))
  )

  private def addTo(pattern: PatternFact): PatternFact = {
    val isOwn = !pattern.parts.exists(_.span == pattern.span)
    pattern.copy(parts = pattern.parts.map(addTo), messages = if (isOwn) ofPatterns(pattern.span) else Nil)
  }

  private def place(diagnostic: Reported): Unit = {
    val start = Extent(diagnostic.span.from, diagnostic.span.from)
    val pattern = cases.flatMap(each => partAt(each.pattern, diagnostic.span)).headOption
    def add(to: mutable.Map[Extent, List[PatternMessage]], at: Option[Extent], says: String): Unit =
      at.foreach(span => to(span) = to(span) :+ PatternMessage(diagnostic.key, says))

    // A message about a whole match stands at its selector, or at the start of a block of cases.
    def site = List(diagnostic.span, start).flatMap(at => sites.filter(_.span.contains(at)).sortBy(_.span.length)).headOption

    PatternMessages.classify(diagnostic) match {
      case Some("missing") => site.foreach(each => missing(each.span) = PatternMessages.missingIn(diagnostic))
      case Some(says @ ("unreachable" | "only-null" | "catches-all")) =>
        add(ofCases, cases.map(_.span).filter(_.contains(start)).sortBy(_.length).headOption, says)
      case Some("refutable") => add(ofPatterns, pattern.orElse(site.map(_.cases.head.pattern)).map(_.span), "refutable")
      case Some(says)        => add(ofPatterns, pattern.map(_.span), says)
      case None if diagnostic.severity == "error" => add(ofPatterns, pattern.map(_.span), "other-error")
      case None                                   => ()
    }
  }

  private def partAt(pattern: PatternFact, span: Extent): Option[PatternFact] =
    if (pattern.span.contains(span)) pattern.parts.flatMap(partAt(_, span)).headOption.orElse(Some(pattern)) else None
}

object PatternMessages {

  /**
   * What a message says, as facts/extractors.ts names it: by Scala 3's id, or else by the fixed part of its wording. The first that fits
   * counts.
   */
  private val sorts = List(
    ("missing", Set("PatternMatchExhaustivity"), "match may not be exhaustive"),
    ("only-null", Set("MatchCaseOnlyNullWarning"), "Unreachable case except for null"),
    ("unreachable", Set("MatchCaseUnreachable"), "unreachable code"),
    ("catches-all", Set.empty[String], "patterns after a variable pattern cannot match"),
    ("unchecked", Set("UncheckedTypePattern", "unchecked"), "the type test for .* cannot be checked"),
    ("refutable", Set.empty[String], "pattern('s type .* (is more specialized|does not match)| binding uses refutable)"),
    (
      "incompatible",
      Set("TypeMismatch"),
      "Values of types |(pattern type|scrutinee) is incompatible|type mismatch|constructor cannot be instantiated|fruitless type test|this case is unreachable since"
    ),
    ("not-found", Set("ExtractorNotFound", "MissingIdent"), "not found: value"),
    ("no-extractor", Set("NotAnExtractor"), """\w+ \S+ is not a case class, nor does it have"""),
    (
      "unreadable-result",
      Set("UnapplyInvalidReturnType"),
      "an unapply result must|The result type of an unapply|class Nothing cannot be used"
    ),
    ("variable-in-alternative", Set.empty[String], """[Ii]llegal variable (\S+ )?in pattern alternative""")
  ).map { case (says, ids, wording) => (says, ids, wording.r) }

  private def classify(diagnostic: Reported): Option[String] = sorts.collectFirst {
    case (says, ids, wording) if diagnostic.id.exists(ids) || wording.findPrefixOf(diagnostic.message).isDefined => says
  }

  private val Uncovered = """(?m)^It would fail on [^:]*: (.*)$""".r
  private val Token = """"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|, |.""".r

  /** The compilers keep their examples nowhere but in the message. */
  private def missingIn(diagnostic: Reported): MissingCases = {
    val examples = mutable.ListBuffer("")
    var depth = 0
    for (list <- Uncovered.findFirstMatchIn(diagnostic.message); token <- Token.findAllIn(list.group(1))) {
      if (token == "(" || token == "[") depth += 1 else if (token == ")" || token == "]") depth -= 1
      if (token == ", " && depth == 0) examples += "" else examples(examples.size - 1) += token
    }
    MissingCases(diagnostic.key, examples.toList.filter(_.nonEmpty), diagnostic.message.contains("More unmatched cases"))
  }
}
