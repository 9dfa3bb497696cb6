package tutor
package variance

/** Finds the errors that the variance facts explain. Both compiler families check bounds, overrides and positions only after typing. */
final class VarianceErrors(comparisons: List[Comparison], errors: List[Reported], text: String) {
  import VarianceErrors._

  private val unexplained = comparisons.filter(each => each.diagnostic.isEmpty && !each.derivation.holds)

  def addTo(comparison: Comparison): Comparison =
    if (!unexplained.exists(_ eq comparison)) comparison
    else {
      val keys = errors
        .filter { error =>
          mayExplain(comparison, error) && !unexplained
            .exists(other => mayExplain(other, error) && gap(other, error) < gap(comparison, error))
        }
        .map(_.key)
      comparison.copy(diagnostic = keys.headOption, repeats = keys.drop(1))
    }

  def addTo(use: ParameterUse): ParameterUse = {
    val own = errors.filter(error => Misplaced.findPrefixMatchOf(error.message).exists(_.group(1) == use.name))
    // Scala 3 reports an alias at its parameter, and all else is reported at the name of the member.
    def isAbout(occurrence: Occurrence, error: Reported) =
      List(occurrence.member, use.span).exists(at => at.from - 1 <= error.point && error.point < at.to)
    use.copy(occurrences = use.occurrences.map(each => each.copy(diagnostics = own.filter(isAbout(each, _)).map(_.key))))
  }

  /** A broken bound is reported at the type argument, or at the definition whose type holds it. */
  private def mayExplain(comparison: Comparison, error: Reported): Boolean = {
    val argument = if (comparison.site == "lower-bound") comparison.derivation.required else comparison.derivation.found
    val between = text.slice(comparison.span.to.min(error.span.to), comparison.span.from.max(error.span.from))
    if (comparison.site == "override") BadOverride.findPrefixOf(error.message).isDefined && between.isEmpty
    else
      BrokenBound.findPrefixOf(error.message).isDefined &&
      (between.isEmpty || !between.contains('\n') && error.message.contains(argument.name.getOrElse(argument.text)))
  }

  private def gap(comparison: Comparison, error: Reported): Int =
    (comparison.span.from.max(error.span.from) - comparison.span.to.min(error.span.to)).max(0)
}

object VarianceErrors {
  private val BrokenBound = """[Tt]ype arguments? .* do(es)? not conform to""".r
  private val BadOverride = """incompatible type in overriding|(?s:(error )?overriding .* has incompatible type)""".r
  private val Misplaced = """(?:co|contra)variant type (?:parameter )?(\S+) occurs in""".r
}
