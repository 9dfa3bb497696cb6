package tutor

import tutor.code.{Form, Sort, TypedCode}

/** Adds what the names in patterns refer to, or hide. */
final class PatternNames[T](typed: TypedCode[T]) {
  private lazy val values = typed.allDefinitions.filter(_.form == Form.Value).groupBy(_.name)

  def addTo(site: PatternSite): PatternSite = site.copy(cases = site.cases.map(each => each.copy(pattern = addTo(each.pattern))))

  private def addTo(pattern: PatternFact): PatternFact =
    if (pattern.kind == "variable") pattern.copy(binds = pattern.binds.map(bound => bound.copy(hides = hiddenBy(bound.name, pattern.span))))
    else if (pattern.kind == "stable") pattern.copy(hasUnapply = Some(true).filter(_ => namesExtractor(pattern.span)))
    else pattern.copy(parts = pattern.parts.map(addTo))

  private def namesExtractor(at: Extent): Boolean = typed.codeAt(at).toList.flatMap(typed.referents).exists { value =>
    List("unapply", "unapplySeq").exists(typed.membersOf(value.signature.result, _).nonEmpty)
  }

  /** The learner may have meant to compare with this `val` or parameter. */
  private def hiddenBy(name: String, at: Extent): Option[Extent] = {
    val inScope = values.getOrElse(name, Nil).filter { value =>
      !value.span.contains(at) && value.parent
        .exists(scope => scope.span.contains(at) && (value.span.to <= at.from || scope.form == Form.Class))
    }
    val nearest = inScope.sortBy(_.parent.map(_.span.length)).headOption
    nearest
      .filter(typed.referents(_).exists(each => each.sort == Sort.Val || each.sort == Sort.Parameter || each.sort == Sort.ClassParameter))
      .map(_.nameSpan)
  }
}
