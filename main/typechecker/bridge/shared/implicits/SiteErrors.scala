package tutor

import tutor.code.{Form, Role, TypedCode}

/** Where a search was made. `point` is where Scala 2 would report on it, and `member` is the one that a view was to add. */
final case class SitePlace(kind: SiteKind, span: Extent, point: Int, member: Option[String])

/** Tells which error a failed search led to. Neither compiler keeps that link, so it is found by place. */
final class SiteErrors[T](report: Report, typed: TypedCode[T]) {
  private val errors = report.errors.map(typed.atItsCause)

  /** None if the search failed on a path that the typer then gave up. */
  def errorOf(site: SitePlace, isAmbiguous: Boolean = false): Option[Reported] = {
    val found = errors.filter(concerns(site, _)).sortBy(_.span.length)
    // Scala 2 reports an ambiguous conversion first, and then the member that is missing for it.
    found.take(if (isAmbiguous && site.kind == SiteKind.Member) 2 else 1).sortBy(_.key).lastOption
  }

  /** The error at an argument of the method that a view added. */
  def inArgumentOf(site: SitePlace): Option[Reported] = errors.find { error =>
    site.member.isDefined && typed
      .codeAt(error.span)
      .filter(_.role == Role.Argument)
      .filter(typed.typeOf(_).isDefined)
      .flatMap(_.parent)
      .map(_.callee)
      .exists { callee =>
        callee.form == Form.Select && site.member.contains(callee.name) && callee.part(Role.Receiver).exists(_.span == site.span)
      }
  }

  private def concerns(site: SitePlace, error: Reported): Boolean = {
    val (at, span) = (error.span, site.span)
    site.kind match {
      // Scala 3 marks the place just after the call.
      case SiteKind.Arguments =>
        at == span || at == Extent(span.to, span.to) || (at.length == 0 || span.length == 0) && error.point == site.point
      case SiteKind.Conversion => span.contains(at) && (at.to == span.to || at.from == span.from)
      case SiteKind.Member     =>
        at.from <= span.to && span.to <= at.to && site.member.exists(name =>
          error.message.contains(name) || report.subject.text.startsWith(name, error.point)
        )
    }
  }
}
