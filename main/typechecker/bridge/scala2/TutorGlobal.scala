package tutor

import scala.collection.mutable
import scala.tools.nsc.{Global, Settings}
import scala.tools.nsc.Reporting.{Message, WarningCategory}
import scala.tools.nsc.reporters.StoreReporter

/** scalac, with snippets wrapped after parsing and facts exported after typing. */
final class TutorGlobal(settings0: Settings, messages: StoreReporter)
    extends Global(settings0, messages)
    with Analyzing
    with SymbolHelpers
    with Wrapping
    with Packages
    with Scala2Code
    with Mismatches
    with ProblemFacts
    with ActionFacts
    with InferenceFacts
    with Specializing
    with DefinitionFacts
    with UseFacts
    with VarianceFacts
    with CrashShapes
    with ImplicitFacts
    with SugarFacts
    with PatternFacts
    with MatchTracing
    with ValueReporting
    with TypeFacts
    with CompletionFacts {

  override lazy val analyzer: WatchedAnalyzer = newAnalyzer

  /** Gathers the facts of one topic during one run. It is made before parsing, and only if its topic is wanted. */
  trait Collector {
    def afterParser(unit: CompilationUnit): Unit = ()

    /** Its facts are gathered when the run has ended, so that it sees the errors of every phase. */
    def isLate: Boolean = false

    /** Sees each tree as it is typed, attempts that the typer later gives up included. */
    def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit = ()

    /** The steps of an implicit search. One that is left by an exception has no end. */
    def startsSearch(search: analyzer.ImplicitSearch): Unit = ()
    def triesImplicit(candidate: Symbol): Unit = ()
    def implicitFits(): Unit = ()
    def endsSearch(result: analyzer.SearchResult): Unit = ()

    /** Returns the facts. The tree may hold errors. */
    def afterTyper(unit: CompilationUnit): List[Data]
  }

  private def collectorFor(topic: String): Collector = topic match {
    case "definitions" => new DefinitionCollector
    case "actions"     => new ActionCollector
    case "problems"    => problems
    case "inference"   => new InferenceCollector
    case "uses"        => new UseCollector
    case "variance"    => new VarianceCollector
    case "subtyping"   => new SubtypingCollector
    case "crash"       => new CrashCollector
    case "implicits"   => new ImplicitCollector
    case "desugaring"  => new SugarCollector
    case "types"       => new TypeCollector
    case "extractors"  => new PatternCollector
    case "completions" => new CompletionCollector
    case _             => throw new IllegalArgumentException(s"No such topic: $topic")
  }

  /** What is gathered about one subject in the current run. */
  final class SubjectState(val report: Report) {

    /** Empty once the typer has finished. */
    var collectors: List[(String, Collector)] = Nil

    /** Set while the typer runs, if a topic needs them. */
    var typings: Option[TypingLog] = if (report.needsTypedCode) Some(new TypingLog) else None
    val mismatches: MismatchLog = new MismatchLog
    val solvings: SolvingLog = new SolvingLog

    /** The topic `inference` builds on its facts. */
    val problems: ProblemCollector = new ProblemCollector

    /** Set once the subject is parsed, if a topic needs it. */
    var typedCode: Option[TypedScala2] = None
    val compilerActions: mutable.ListBuffer[CompilerAction] = mutable.ListBuffer.empty
  }

  private var stateOfRun: SubjectState = _
  private var statesOfSubjects = Map.empty[String, SubjectState]

  /** In a project, it changes with the file that is being typed. */
  private var state: SubjectState = _

  def stateOf(source: String): SubjectState = statesOfSubjects.getOrElse(source, stateOfRun)

  def withState[A](next: SubjectState)(work: => A): A = {
    val outer = state
    state = next
    try work
    finally state = outer
  }

  def isTyperWatched: Boolean = typings.isDefined || statesOfSubjects.valuesIterator.exists(_.collectors.nonEmpty)

  def report: Report = state.report
  def collectors: List[(String, Collector)] = state.collectors
  def typings: Option[TypingLog] = state.typings
  def mismatches: MismatchLog = state.mismatches
  def solvings: SolvingLog = state.solvings
  def problems: ProblemCollector = state.problems
  def typedCode: Option[TypedScala2] = state.typedCode
  def compilerActions: mutable.ListBuffer[CompilerAction] = state.compilerActions

  var files: Set[Source] = Set.empty

  /** Set once the sources are parsed. */
  var packages: OwnPackages = OwnPackages.Empty

  private var lateFacts = List.empty[() => Unit]
  private var messagesReported = 0

  private val categories = mutable.ListBuffer.empty[Message]

  def newRun(next: Report, nextFiles: Set[Source], admit: OwnPackages => Unit): Run = {
    files = nextFiles
    stateOfRun = new SubjectState(next)
    statesOfSubjects = next.ofSubjects.map(each => each.subject.name -> new SubjectState(each)).toMap
    state = stateOfRun
    for (each <- stateOfRun :: statesOfSubjects.values.toList)
      withState(each) { each.collectors = report.topics.map(topic => topic -> collectorFor(topic)) }
    categories.clear()
    lateFacts = Nil
    messagesReported = 0
    new ExportingRun(admit)
  }

  /** scalac forgets a failed run's top-level definitions as the run ends, so this comes just before. */
  private def gatherLateFacts(): Unit = {
    reportMessages()
    val gathering = lateFacts.reverse
    lateFacts = Nil
    // Past the typer, scalac looks for no conversion.
    val reached = globalPhase
    globalPhase = currentRun.typerPhase
    try gathering.foreach(_())
    finally globalPhase = reached
  }

  /** Gives each new message its key. */
  def reportMessages(): Unit = {
    for (info <- messages.infos.toList.drop(messagesReported)) {
      val severity = if (info.severity == messages.ERROR) "error" else if (info.severity == messages.WARNING) "warning" else "info"
      val pos = info.pos.finalPosition
      val place =
        if (pos.isRange) Some(Place(pos.source.file.name, pos.start, pos.point, pos.end))
        else if (pos.isDefined) Some(Place(pos.source.file.name, pos.point, pos.point, pos.point))
        else None
      val key = report.addDiagnostic(severity, info.msg, warningCategory(info.pos, info.msg), place).key
      withState(place.fold(stateOfRun)(at => stateOf(at.source)))(noteActions(info, key))
    }
    messagesReported = messages.infos.size
  }

  private final class ExportingRun(admit: OwnPackages => Unit) extends SpecializingRun {
    private def forEachSubject(work: CompilationUnit => Unit): Unit =
      for (unit <- units.toList; own = stateOf(unit.source.file.name) if own.report.subject.name == unit.source.file.name)
        withState(own)(work(unit))

    override def advancePhase(): Unit = {
      val finished = globalPhase.prev
      def subject = units.next()
      if (finished == parserPhase) {
        packages = packagesOwnedBy(units.map(_.body).toList)
        admit(packages)
        forEachSubject { unit =>
          state.typedCode = typings.map(new TypedScala2(unit.body, _))
          collectors.foreach(_._2.afterParser(unit))
        }
      }
      if (globalPhase == typerPhase && report.request.typeOnly)
        for (plan <- report.request.project; focus <- plan.focus; unit <- units if !focus(unit.source.file.name)) unit.body = EmptyTree
      // After a syntax error, 2.13 opens the package objects that wait, but puts off those that this loads, and then forgets them.
      if (finished == parserPhase && messages.hasErrors && !report.request.typeOnly) enteringTyper(phaseNamed("packageobjects").run())
      if (finished.id < erasurePhase.id) report.stoppedEarly = messages.hasErrors
      if (finished.id <= typerPhase.id) {
        // An editor asks about half-written code too, so only the typer's end stops such a run.
        if (report.request.typeOnly && finished != typerPhase) messages.reset()
      }
      if (finished == typerPhase) {
        reportMessages()
        forEachSubject { unit =>
          val own = state
          val watched = collectors
          own.collectors = Nil
          own.typings = None
          for ((topic, collector) <- watched) {
            val gather = () => withState(own)(report.addFacts(topic)(collector.afterTyper(unit)))
            if (collector.isLate) lateFacts ::= gather else gather()
          }
        }
        if (report.request.values && !messages.hasErrors) reportValues(subject)
        if (report.request.typeOnly) cancel()
      }
      if (messages.hasErrors || globalPhase.name == "terminal") gatherLateFacts()
      traceBetween(finished.name, globalPhase.name, subject)
      // The typer must finish. A new 2.13 compiler that is cancelled sooner never opens the package object that holds `List`.
      if (report.cancelled && finished.id >= typerPhase.id) cancel()
      super.advancePhase()
    }
  }

  analyzer.addAnalyzerPlugin(new analyzer.AnalyzerPlugin {
    override def pluginsTyped(tpe: Type, typer: analyzer.Typer, tree: Tree, mode: scala.reflect.internal.Mode, pt: Type): Type = {
      typings.foreach(_.beforeAdapting(tree, tpe))
      if (collectors.nonEmpty) mismatches.typed(tree.pos, typer.context.owner)
      collectors.foreach(_._2.typed(tree, tpe, typer.context, pt))
      tpe
    }
  })

  private def warningCategory(pos: Position, text: String): Option[String] =
    categories.find(warning => warning.pos == pos && text.startsWith(warning.msg)).map(_.category.name)

  override protected def PerRunReporting: PerRunReporting = new PerRunReporting {
    override def issueIfNotSuppressed(warning: Message): Unit = if (!isAboutWrapper(warning)) {
      categories += warning
      super.issueIfNotSuppressed(warning)
    }
  }

  /** Only the wrapper's imports have a selector at the very start. */
  private def isAboutWrapper(warning: Message): Boolean =
    warning.category == WarningCategory.UnusedImports && warning.pos.pointOrElse(0) == 0

  override def isPast(phase: scala.tools.nsc.Phase): Boolean = super.isPast(phase) || endedEarly(phase)

  /** 2.12 makes this self-check whenever it keeps ranges, and fails it on some sound code. */
  override def validatePositions(tree: Tree): Unit = ()

  def isInSubject(pos: Position): Boolean = pos.isDefined && pos.source.file.name == report.subject.name

  /** Whether the learner wrote the tree at `pos`: what the compiler adds has no range. */
  def isWritten(pos: Position): Boolean = pos.isRange && isInSubject(pos)

  /** Visits the written trees, those that the typer folded into a constant or replaced by a macro's expansion included. */
  def foreachWritten(root: Tree)(visit: Tree => Unit): Unit = {
    val seen = mutable.Set(root)
    def within(outer: Tree): Unit = outer.foreach { tree =>
      if (isWritten(tree.pos)) visit(tree)
      val replaced = analyzer.macroExpandee(tree) :: tree.attachments.get[analyzer.OriginalTreeAttachment].map(_.original).toList
      for (original <- replaced if !original.isEmpty && (original ne tree) && seen.add(original)) within(original)
    }
    within(root)
  }

  def extentOf(pos: Position): Extent = if (pos.isRange) Extent(pos.start, pos.end) else Extent(pos.point, pos.point)
}
