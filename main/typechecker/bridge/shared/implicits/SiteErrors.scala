package tutor

/** Where a search was made. `point` is where Scala 2 would report on it, and `member` is the one that a view was to add. */
final case class SitePlace(kind: SiteKind, span: Extent, point: Int, member: Option[String])

/** Tells which error a failed search led to. Neither compiler keeps that link, so it is found by place. */
final class SiteErrors(report: Report) {
  private val errors = report.errors

  /** None if the search failed on a path that the typer then gave up. */
  def errorOf(site: SitePlace): Option[Reported] = errors.filter(concerns(site, _)).sortBy(_.span.length).headOption

  private def concerns(site: SitePlace, error: Reported): Boolean = {
    val (at, span) = (error.span, site.span)
    site.kind match {
      // Scala 3 marks the place just after the call.
      case SiteKind.Arguments  => at == span || at == Extent(span.to, span.to) || (at.length == 0 || span.length == 0) && error.point == site.point
      case SiteKind.Conversion => span.contains(at) && (at.to == span.to || at.from == span.from)
      case SiteKind.Member =>
        at.from <= span.to && span.to <= at.to && site.member.exists(name => error.message.contains(name) || report.subject.text.startsWith(name, error.point))
    }
  }
}
