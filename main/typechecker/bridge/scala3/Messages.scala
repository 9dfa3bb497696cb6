package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.interfaces.Diagnostic.{ERROR, WARNING}
import dotty.tools.dotc.reporting.*

/** Hides the same messages as scalac's console reporter. */
final class Messages(job: Job) extends Reporter, UniqueMessagePositions, HideNonSensicalMessages:
  /** A cancelled run skips its later phases, as one with an error does. */
  override def hasErrors: Boolean = super.hasErrors || job.report.cancelled

  /** Only the wrapper's imports can be unused and have no extent. */
  override def isHidden(diagnostic: Diagnostic)(using Context): Boolean =
    diagnostic.msg.errorId == ErrorMessageID.UnusedSymbolID && diagnostic.pos.exists && diagnostic.pos.end == 0 || super.isHidden(
      diagnostic
    )

  def doReport(diagnostic: Diagnostic)(using Context): Unit =
    val severity = diagnostic.level match
      case ERROR   => "error"
      case WARNING => "warning"
      case _       => "info"
    val explanation = if Diagnostic.shouldExplain(diagnostic) then "\n\n" + diagnostic.msg.explanation else ""
    val pos = diagnostic.pos.nonInlined
    if diagnostic.level == ERROR && pos.exists && !ctx.erasedTypes then job.report.stoppedEarly = true
    val place = Option.when(pos.exists)(Place(pos.source.path, pos.start, pos.point, pos.end))
    val key = job.report.addDiagnostic(severity, diagnostic.message + explanation, idOf(diagnostic), place).key
    val watcher = place.flatMap(at => job.ofSubjects.get(at.source)).getOrElse(job)
    if watcher.collectors.nonEmpty then
      inContext(ctx.fresh.setProperty(Job.Key, watcher)):
        watcher.mismatches.reported(diagnostic, key)
        watcher.collectors.values.foreach(_.reported(diagnostic, key))

  private def idOf(diagnostic: Diagnostic): Option[String] = diagnostic match
    case _ if diagnostic.msg.errorId != ErrorMessageID.NoExplanationID => Some(diagnostic.msg.errorId.toString.stripSuffix("ID"))
    case _: Diagnostic.DeprecationWarning                              => Some("deprecation")
    case _: Diagnostic.FeatureWarning                                  => Some("feature")
    case _: Diagnostic.MigrationWarning                                => Some("migration")
    case _                                                             => None
