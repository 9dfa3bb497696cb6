package tutor

import java.util.Base64
import scala.collection.mutable
import scala.util.control.NonFatal

/** Gathers what one run found. Its facts are about `subject` alone, so each subject of a project has a report of its own. */
final class Report private (val request: Request, val subject: Source, log: MessageLog, isCancelled: () => Boolean) {
  def this(request: Request, isCancelled: () => Boolean) = this(request, request.sources.head, new MessageLog(request), isCancelled)

  /** The reports on a project's subjects. They share this one's diagnostics. */
  val ofSubjects: List[Report] =
    for (plan <- request.project.toList; source <- request.sources if plan.subjects.contains(source.name))
      yield new Report(request.copy(project = None), source, log, isCancelled)

  /** A project's own report gathers no facts. */
  val topics: List[String] = if (request.project.isEmpty) request.topics else Nil

  private val outlines = mutable.LinkedHashMap.empty[String, FileOutline]
  private val facts = mutable.LinkedHashMap.empty[String, List[Data]]
  private val failedTopics = mutable.ListBuffer.empty[Reply.FailedTopic]
  private val classes = mutable.LinkedHashMap.empty[String, String]
  private val layouts = mutable.LinkedHashMap.empty[String, Layout]

  def stoppedEarly: Boolean = log.stoppedEarly
  def stoppedEarly_=(stopped: Boolean): Unit = log.stoppedEarly = stopped

  def enterStage(stage: Int): Unit = log.stage = stage

  /** Whether the app has cancelled the request. The run may then end after its current phase. */
  def cancelled: Boolean = isCancelled()

  def wants(topic: String): Boolean = topics.contains(topic)

  /** These topics ask about the code as it was written, so the typer must be watched for them. */
  def needsTypedCode: Boolean = List("problems", "implicits", "inference", "crash", "subtyping").exists(wants)

  def addDiagnostic(severity: String, message: String, id: Option[String], place: Option[Place]): Reported =
    log.add(severity, message, id, place)

  /** The errors so far that are about the subject. */
  def errors: List[Reported] = log.about(subject.name).filter(_.severity == "error")

  def hasErrorIn(source: String): Boolean = log.about(source).exists(_.severity == "error")

  def addOutline(source: String, outline: FileOutline): Unit = outlines(source) = outline

  /** If `collect` throws, only this topic fails. The compiler's verdict is still sent. */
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
    val own = finishFacts()
    Reply.Compiled(
      diagnostics = log.all,
      stoppedEarly = stoppedEarly,
      facts = own.facts,
      failedTopics = own.failedTopics,
      subjects = ofSubjects.map(each => each.subject.name -> each.finishFacts()).toMap,
      outlines = outlines.toMap,
      layouts = layouts.toMap,
      files = classes.toMap
    )
  }

  private def finishFacts(): Reply.Gathered = {
    val gathered = facts.toList
    facts.clear()
    for ((topic, found) <- gathered) addFacts(topic)(DiagnosticKeys.addTo(found, log.about(subject.name), subject.text))
    Reply.Gathered(facts.toMap, failedTopics.toList)
  }
}

/** One run's diagnostics. In a project, each file's keys start at 0. */
private final class MessageLog(request: Request) {
  private val diagnostics = mutable.ListBuffer.empty[Reported]
  var stoppedEarly: Boolean = false
  var stage: Int = 0

  def all: List[Reported] = diagnostics.toList

  def about(source: String): List[Reported] = diagnostics.filter(_.place.exists(_.source == source)).toList

  def add(severity: String, message: String, id: Option[String], place: Option[Place]): Reported = {
    val earlier = if (request.project.isEmpty) diagnostics.size else place.fold(0)(at => about(at.source).size)
    val diagnostic = Reported(request.firstKey + earlier, severity, message, id, place, stage)
    diagnostics += diagnostic
    diagnostic
  }
}

object Report {
  def describe(fault: Throwable): String = (fault.toString +: fault.getStackTrace.take(1)).mkString(" at ")
}

/** A diagnostic. Facts name it by its `key`, and `id` is the compiler's name for its sort of message. */
final case class Reported(key: Int, severity: String, message: String, id: Option[String], place: Option[Place], stage: Int) extends Data {
  def span: Extent = place.fold(Extent(0, 0))(at => Extent(at.from, at.to))
  def point: Int = place.fold(0)(_.point)
}

/** scalac's line and column are those of `point`. */
final case class Place(source: String, from: Int, point: Int, to: Int) extends Data
