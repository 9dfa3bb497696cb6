package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.{ExtensionMethod, HasDefault}
import dotty.tools.dotc.core.NameKinds.ContextBoundParamName
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.reporting.{Diagnostic, MissingImplicitArgument}
import scala.collection.mutable
import tutor.problems.Describer

final class ImplicitCollector extends Collector:
  private val trace = ImplicitTrace()
  private val failures = mutable.Map.empty[Int, InlinedSearch]

  override def prepare(context: FreshContext): Unit = context.setTyper(TracingTyper(trace, job(using context).typings, level = 0))

  override def reported(diagnostic: Diagnostic, key: Int)(using Context): Unit = diagnostic.msg match
    case missing: MissingImplicitArgument => failures(key) = InlinedSearch(missing)
    case _                                => ()

  def afterTyper(unit: CompilationUnit)(using Context): List[SiteFact] =
    val describe = new Describer(job.typedCode.get)
    val known = KnownDeclarations(Scala3Declarations(unit.tpdTree), describe.typed.givenOwners)
    val goals = ImplicitExport(known, describe)
    val errors = SiteErrors(job.report, describe.typed)
    val searched =
      for
        site <- trace.sites.values.toList if matters(site)
        error = if fails(site) then errors.errorOf(placeOf(site)) else None
        if !fails(site) || error.isDefined
        names = parameterNames(site)
      yield SiteFact(
        site.kind,
        placeOf(site).span,
        Option.when(site.callee.exists)(SiteCallee(plainName(site.callee), isStandardLibrary(site.callee), sortOf(site))),
        names.map(name => SiteParameter(name.toString, name.is(ContextBoundParamName), hasDefault(site, name))),
        site.method.exists(_.isContextualMethod),
        goals.factsOf(site.goals.toList, names.map(_.toString)),
        error.map(_.key),
        argumentError = errors.inArgumentOf(placeOf(site)).map(_.key)
      )
    val facts = searched ++ BeatenExtensions(known, describe, job.report.errors).sites(searched)
    // Most inlining comes after the typer.
    job.lateFacts ::= { () =>
      failures --= facts.flatMap(_.diagnostic)
      if failures.nonEmpty then job.report.addFacts("implicits")(facts ++ inlinedSites(goals))
    }
    facts

  private def inlinedSites(goals: ImplicitExport)(using Context): List[SiteFact] =
    for error <- job.report.errors; search <- failures.get(error.key); goal <- search.replay yield
      val here = trace.sites.values.toList.filter(site => site.span.start <= error.span.to && error.span.from <= site.span.end)
      val fields =
        for
          mirror <- here.flatMap(_.goals).flatMap(withNeeds) if mirror.outcome == GoalOutcome.Built
          owner <- Mirrors.mirrored(mirror.query.solved)
          fieldType <- goal.query.target.argInfos.lastOption
          field <- Mirrors.fieldOf(owner, fieldType)
        yield field
      SiteFact(
        SiteKind.Arguments,
        error.span,
        None,
        Nil,
        using = true,
        goals.factsOf(List(goal), Nil),
        Some(error.key),
        inlined = true,
        field = fields.headOption
      )

  private def withNeeds(goal: ImplicitGoal): List[ImplicitGoal] =
    goal :: goal.attempts.toList.filter(_.fits).flatMap(_.needs).flatMap(withNeeds)

  private def sortOf(site: ImplicitSite)(using Context): CalleeSort =
    if contextFunctionIn(site.tree).isDefined then CalleeSort.ContextFunction
    else if site.callee.is(ExtensionMethod) then CalleeSort.Extension
    else CalleeSort.Method

  private def placeOf(site: ImplicitSite): SitePlace =
    SitePlace(
      site.kind,
      Extent(site.span.start, site.span.end),
      site.span.end,
      site.goals.headOption.flatMap(_.query.view).flatMap(_.member)
    )

  /** A call that the compiler wrote matters only if it fails, or stands for a `derives` clause. */
  private def matters(site: ImplicitSite)(using Context): Boolean =
    !site.span.isZeroExtent || site.goals.exists(_.failed) || site.callee.exists && site.callee.name == nme.derived

  private def fails(site: ImplicitSite)(using Context): Boolean =
    site.goals.zipWithIndex.exists: (goal, index) =>
      goal.failed && (goal.outcome == GoalOutcome.Ambiguous || !parameterNames(site).lift(index).exists(hasDefault(site, _)))

  private def parameterNames(site: ImplicitSite): List[Name] = site.method.toList.flatMap(_.paramNames)

  private def hasDefault(site: ImplicitSite, name: Name)(using Context): Boolean =
    funPart(site.tree).symbol.paramSymss.flatten.exists(parameter => parameter.name == name && parameter.is(HasDefault))
