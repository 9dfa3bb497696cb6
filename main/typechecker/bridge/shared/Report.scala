package tutor

import java.util.Base64
import scala.collection.mutable
import scala.util.control.NonFatal

/** Gathers what one run found. */
final class Report(val request: Request, isCancelled: () => Boolean) {
  private val diagnostics = mutable.ListBuffer.empty[Reported]
  private val facts = mutable.LinkedHashMap.empty[String, List[Data]]
  private val failedTopics = mutable.ListBuffer.empty[Reply.FailedTopic]
  private val classes = mutable.LinkedHashMap.empty[String, String]
  private val layouts = mutable.LinkedHashMap.empty[String, Layout]
  var stoppedEarly: Boolean = false

  /** Nobody waits for it any longer, so the run may end with its current phase. */
  def cancelled: Boolean = isCancelled()

  def wants(topic: String): Boolean = request.topics.contains(topic)

  /** These topics ask about the code as it was written, so the typer must be watched for them. */
  def needsTypedCode: Boolean = List("problems", "implicits", "inference", "crash", "subtyping").exists(wants)

  /** Facts are about the first source alone. */
  def subject: Source = request.sources.head

  def addDiagnostic(severity: String, message: String, id: Option[String], place: Option[Place]): Reported = {
    val diagnostic = Reported(request.firstKey + diagnostics.size, severity, message, id, place)
    diagnostics += diagnostic
    diagnostic
  }

  /** The errors so far that are about the subject. */
  def errors: List[Reported] = diagnostics.toList.filter(each => each.severity == "error" && each.place.exists(_.source == subject.name))

  /** A fault in one topic costs its facts, never the compiler's verdict. */
  def addFacts(topic: String)(collect: => List[Data]): Unit =
    try if (!cancelled) facts(topic) = collect
    catch {
      case fault @ (NonFatal(_) | _: StackOverflowError) =>
        failedTopics += Reply.FailedTopic(topic, Report.describe(fault))
    }

  def addLayout(source: Source, layout: Layout): Unit = layouts(source.name) = layout

  def addFile(path: String, bytes: Array[Byte]): Unit = classes(path) = Base64.getEncoder.encodeToString(bytes)

  /** Ends the run. */
  def reply(): Reply = {
    val own = diagnostics.toList.filter(_.place.exists(_.source == subject.name))
    val gathered = facts.toList
    facts.clear()
    for ((topic, found) <- gathered) addFacts(topic)(DiagnosticKeys.addTo(found, own, subject.text))
    compiled
  }

  private def compiled: Reply = Reply.Compiled(
    diagnostics = diagnostics.toList,
    stoppedEarly = stoppedEarly,
    facts = facts.toMap,
    failedTopics = failedTopics.toList,
    layouts = layouts.toMap,
    files = classes.toMap
  )
}

object Report {
  def describe(fault: Throwable): String = (fault.toString +: fault.getStackTrace.take(1)).mkString(" at ")
}

/** A diagnostic. Facts name it by its `key`, and `id` is the compiler's name for its sort of message. */
final case class Reported(key: Int, severity: String, message: String, id: Option[String], place: Option[Place]) extends Data {
  def span: Extent = place.fold(Extent(0, 0))(at => Extent(at.from, at.to))
  def point: Int = place.fold(0)(_.point)
}

/** scalac's line and column are those of `point`. */
final case class Place(source: String, from: Int, point: Int, to: Int) extends Data
