package tutor

import dotty.tools.dotc.{CompilationUnit, Compiler}
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.parsing.Parser
import dotty.tools.dotc.reporting.StoreReporter
import dotty.tools.dotc.transform.PatternMatcher
import dotty.tools.dotc.typer.ImportInfo.withRootImports
import dotty.tools.dotc.typer.TyperPhase

/** scalac, with snippets wrapped after parsing and facts exported after typing. */
final class TutorCompiler extends Compiler:
  override protected def frontendPhases: List[List[Phase]] = super.frontendPhases.flatMap:
    case List(_: Parser)     => List(List(WrappingParser()))
    case List(_: TyperPhase) => List(List(FocusedTyper()), List(ExportFacts()), List(ReportValues()))
    case other               => List(other)

  override protected def transformPhases: List[List[Phase]] = super.transformPhases.flatMap: group =>
    if group.exists(_.isInstanceOf[PatternMatcher]) then List(List(TraceCases()), group, List(TraceTests())) else List(group)

final class ExportFacts extends Phase:
  def phaseName: String = ExportFacts.name
  override def isRunnable(using Context): Boolean = true
  override def isCheckable: Boolean = false
  protected def run(using Context): Unit = ()

  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    for unit <- units; job <- tutor.job.of(unit) if job.collectors.nonEmpty do
      val report = job.report
      val watched = if job eq tutor.job then ctx.fresh else job.watch(ctx.fresh)
      // The collectors work in the typer's phase, and the messages that they cause are not shown.
      // Their reporter still knows of the run's errors, so that traversals skip the trees that were left untyped.
      val asking = watched.setPhase(ctx.base.typerPhase).setCompilationUnit(unit).setReporter(StoreReporter(ctx.reporter)).withRootImports
      if report.needsTypedCode then job.typedCode = Some(TypedScala3(unit.untpdTree, unit.tpdTree, job.typings)(using asking))
      for (topic, collector) <- job.collectors do
        val gather = () => report.addFacts(topic)(collector.afterTyper(unit)(using asking))
        if collector.isLate then job.lateFacts ::= gather else gather()
    units

object ExportFacts:
  val name: String = "exportFacts"
