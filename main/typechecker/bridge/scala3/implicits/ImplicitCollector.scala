package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.funPart
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.HasDefault
import dotty.tools.dotc.core.NameKinds.ContextBoundParamName
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme

final class ImplicitCollector extends Collector:
  private val trace = ImplicitTrace()

  override def prepare(context: FreshContext): Unit = context.setTyper(TracingTyper(trace, job(using context).typings, level = 0))

  def afterTyper(unit: CompilationUnit)(using Context): List[SiteFact] =
    val goals = ImplicitExport(NearMissFinder(unit))
    val errors = SiteErrors(job.report)
    for
      site <- trace.sites.values.toList if matters(site)
      error = if fails(site) then errors.errorOf(placeOf(site)) else None
      if !fails(site) || error.isDefined
    yield SiteFact(
      site.kind,
      placeOf(site).span,
      Option.when(site.callee.exists)(SiteCallee(implicitName(site.callee), isStandardLibrary(site.callee))),
      parameterNames(site).map(name => SiteParameter(name.toString, name.is(ContextBoundParamName), hasDefault(site, name))),
      site.method.exists(_.isContextualMethod),
      site.goals.toList.map(goals.factOf),
      error.map(_.key)
    )

  private def placeOf(site: ImplicitSite): SitePlace =
    SitePlace(site.kind, Extent(site.span.start, site.span.end), site.span.end, site.goals.headOption.flatMap(_.question.view).flatMap(_.member))

  /** A call that the compiler wrote matters only if it fails, or stands for a `derives` clause. */
  private def matters(site: ImplicitSite)(using Context): Boolean =
    !site.span.isZeroExtent || site.goals.exists(_.failed) || site.callee.exists && site.callee.name == nme.derived

  private def fails(site: ImplicitSite)(using Context): Boolean =
    site.goals.zipWithIndex.exists: (goal, index) =>
      goal.failed && (goal.outcome == GoalOutcome.Ambiguous || !parameterNames(site).lift(index).exists(hasDefault(site, _)))

  private def parameterNames(site: ImplicitSite): List[Name] = site.method.toList.flatMap(_.paramNames)

  private def hasDefault(site: ImplicitSite, name: Name)(using Context): Boolean =
    funPart(site.tree).symbol.paramSymss.flatten.exists(parameter => parameter.name == name && parameter.is(HasDefault))
