package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.core.Contexts.ContextBase
import dotty.tools.dotc.sbt.interfaces.ProgressCallback

/** Tells the report which phase is running. The parser and the typer are one stage, since no error keeps either from running. */
final class Stages(report: Report, base: ContextBase) extends ProgressCallback:
  override def informUnitStarting(phase: String, unit: CompilationUnit): Unit =
    val index = base.allPhases.indexWhere(each => phase == each.phaseName || phase.startsWith(each.phaseName + " ("))
    if index > base.allPhases.indexWhere(_.isTyper) then report.enterStage(index)
