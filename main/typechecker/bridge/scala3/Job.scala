package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.Positioned
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.reporting.Diagnostic
import dotty.tools.dotc.util.Property
import dotty.tools.dotc.util.Spans.Span
import scala.collection.immutable.ListMap

/** Gathers the facts of one topic during one run. It is made before parsing, and only if its topic is wanted. */
trait Collector:
  /** May change the context that the run starts from. */
  def prepare(context: FreshContext): Unit = ()

  /** Its facts are gathered when the run has ended, so that it sees the errors of every phase. */
  def isLate: Boolean = false

  /** Sees each message as it is reported, with the key by which facts name it. */
  def reported(diagnostic: Diagnostic, key: Int)(using Context): Unit = ()

  /** Returns the facts. The tree may hold errors. */
  def afterTyper(unit: CompilationUnit)(using Context): List[Data]

/** The state of one run, which every phase finds in its context. */
final class Job(val report: Report, val files: Set[Source], val admit: OwnPackages => Unit):
  /** One for each subject of a project. */
  val ofSubjects: Map[String, Job] = report.ofSubjects.map(each => each.subject.name -> Job(each, files, admit)).toMap

  /** Set once the sources are parsed. */
  var packages: OwnPackages = OwnPackages.Empty

  val typings: TypingLog = TypingLog(report.subject.name)
  val mismatches: MismatchLog = MismatchLog()

  /** Set when the typer has finished, if a topic needs it. */
  var typedCode: Option[TypedScala3] = None
  var lateFacts: List[() => Unit] = Nil

  /** The topic `inference` builds on its facts. */
  val problems: ProblemCollector = ProblemCollector()

  val collectors: Map[String, Collector] = ListMap.from(report.topics.map(topic => topic -> collectorFor(topic)))

  /** The job that gathers facts about a unit. */
  def of(unit: CompilationUnit): Option[Job] =
    if report.request.project.isDefined then ofSubjects.get(unit.source.path)
    else Option.when(unit.source.path == report.subject.name)(this)

  /** Lets this job's collectors see what is typed in `context`. */
  def watch(context: FreshContext): FreshContext =
    context.setProperty(Job.Key, this)
    if report.needsTypedCode then context.setTyper(RecordingTyper(typings, level = 0))
    collectors.values.foreach(_.prepare(context))
    context

  private def collectorFor(topic: String): Collector = topic match
    case "definitions" => DefinitionCollector()
    case "actions"     => ActionCollector()
    case "problems"    => problems
    case "inference"   => InferenceCollector(report.request)
    case "uses"        => UseCollector()
    case "variance"    => variance.VarianceCollector()
    case "subtyping"   => variance.SubtypingCollector()
    case "crash"       => crash.CrashCollector()
    case "implicits"   => ImplicitCollector()
    case "desugaring"  => SugarCollector()
    case "types"       => TypeCollector()
    case "extractors"  => PatternCollector()
    case "completions" => CompletionCollector()
    case _             => throw IllegalArgumentException(s"No such topic: $topic")

object Job:
  val Key: Property.Key[Job] = Property.Key()

def job(using Context): Job = ctx.property(Job.Key).get

/** Whether the tree stands for some of the learner's text: what the compiler adds has no extent. */
def isWritten(tree: Positioned)(using Context): Boolean =
  tree.span.exists && !tree.span.isZeroExtent && tree.source.path == job.report.subject.name

def extentOf(span: Span): Extent = Extent(span.start, span.end)
