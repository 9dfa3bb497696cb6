package tutor

import com.google.gson.JsonObject
import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.funPart
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.HasDefault
import dotty.tools.dotc.core.NameKinds.ContextBoundParamName
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.reporting.Diagnostic

final class ImplicitCollector extends Collector:
  private val trace = ImplicitTrace()
  private var errors = List.empty[ErrorRange]

  override def prepare(context: FreshContext): Unit = context.setTyper(TracingTyper(trace, job(using context).typings, level = 0))

  override def reported(diagnostic: Diagnostic, key: Int)(using Context): Unit =
    if diagnostic.isInstanceOf[Diagnostic.Error] && diagnostic.pos.exists then errors ::= ErrorRange(diagnostic.pos.start, diagnostic.pos.end)

  def afterTyper(unit: CompilationUnit)(using Context): Any =
    val goals = ImplicitExport(NearMissFinder(unit))
    trace.sites.values.toList.filter(site => matters(site) && isReal(site)).map(siteJson(_, goals))

  /** A call that the compiler wrote matters only if it fails, or stands for a `derives` clause. */
  private def matters(site: ImplicitSite)(using Context): Boolean =
    !site.span.isZeroExtent || site.goals.exists(_.failed) || site.callee.exists && site.callee.name == nme.derived

  /** A search may fail on a path that the typer then gives up. */
  private def isReal(site: ImplicitSite)(using Context): Boolean =
    site.goals.zipWithIndex.forall: (goal, index) =>
      !goal.failed || parameterNames(site).lift(index).exists(hasDefault(site, _)) || errors.exists(_.concerns(site.span.start, site.span.end, site.kind))

  private def parameterNames(site: ImplicitSite): List[Name] = site.method.toList.flatMap(_.paramNames)

  private def hasDefault(site: ImplicitSite, name: Name)(using Context): Boolean =
    funPart(site.tree).symbol.paramSymss.flatten.exists(parameter => parameter.name == name && parameter.is(HasDefault))

  private def siteJson(site: ImplicitSite, goals: ImplicitExport)(using Context): JsonObject = Json.obj(
    "kind" -> site.kind,
    "span" -> spanOf(site.span),
    "callee" -> Option.when(site.callee.exists)(Json.obj("name" -> implicitName(site.callee), "standard" -> isStandardLibrary(site.callee))),
    "parameters" -> parameterNames(site).map: name =>
      Json.obj("name" -> name.toString, "contextBound" -> name.is(ContextBoundParamName), "hasDefault" -> hasDefault(site, name)),
    "using" -> site.method.map(_.isContextualMethod),
    "goals" -> site.goals.map(goals.toJson)
  )
