package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.reporting.Diagnostic
import scala.collection.mutable
import scala.util.Try

final class ActionCollector extends Collector:
  private val found = mutable.ListBuffer.empty[Try[List[CompilerAction]]]

  override def isLate: Boolean = true

  /** An action must be made in its message's own phase. An exception is kept for `afterTyper`, so that only this topic fails. */
  override def reported(diagnostic: Diagnostic, key: Int)(using Context): Unit = found += Try:
    for
      action <- diagnostic.msg.actions
      if action.patches.forall(each => each.srcPos.exists && each.srcPos.source.path == job.report.subject.name)
    yield CompilerAction(key, action.title, action.patches.map(each => TextChange(each.srcPos.start, each.srcPos.end, each.replacement)))

  def afterTyper(unit: CompilationUnit)(using Context): List[CompilerAction] = found.toList.flatMap(_.get)
