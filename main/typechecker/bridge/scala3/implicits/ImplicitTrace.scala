package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Mode
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Implicits.*
import dotty.tools.dotc.typer.ProtoTypes.{IgnoredProto, SelectionProto}
import dotty.tools.dotc.typer.SearchRoot
import dotty.tools.dotc.util.Spans.Span
import scala.collection.mutable

type ImplicitGoal = Goal[ImplicitQuery, Candidate]

/** The searches for one call's implicit arguments, or the search for one conversion or extension method. */
final class ImplicitSite(val tree: Tree, val span: Span, val kind: SiteKind, val callee: Symbol, val method: Option[MethodType]):
  val goals: mutable.ListBuffer[ImplicitGoal] = mutable.ListBuffer.empty

/** The code that gives a context function, if `call` is the `apply` that the compiler adds to it. */
def contextFunctionIn(call: Tree)(using Context): Option[Tree] = Some(call).collect:
  case Select(function, nme.apply) if defn.isContextFunctionType(function.tpe.widen) => function

/** Records the searches of one run, as trees. */
final class ImplicitTrace:
  var adapting: Tree = EmptyTree

  /** The typer may type a piece of code several times: the last time counts. */
  val sites: mutable.LinkedHashMap[(Int, Int, String), ImplicitSite] = mutable.LinkedHashMap.empty

  /** Innermost first. A search that is not traced is `None`. */
  private var open: List[Option[ImplicitGoal]] = Nil
  private var kept = 0
  private var views = 0
  private var isAlone = false

  private def within[T](goal: Option[ImplicitGoal])(run: => T): T =
    val outer = open
    open ::= goal
    try run
    finally open = outer

  /** Traces one search that is made outside the typer. */
  def alone(run: => Tree): Option[ImplicitGoal] =
    isAlone = true
    run
    sites.values.headOption.flatMap(_.goals.headOption)

  private def current: Option[ImplicitGoal] = open.headOption.flatten

  /** The compiler also searches to word a message, and to ask whether a conversion exists. */
  private def isOutermost(using Context): Boolean =
    ctx.searchHistory.isInstanceOf[SearchRoot] && !current.exists(_.query.isAnswered) &&
      !ctx.mode.is(Mode.ImplicitExploration) && !ctx.mode.is(
        Mode.FindHiddenImplicits
      ) && (isAlone || ctx.isTyper && ctx.source.path == job.report.subject.name)

  def argument(formal: Type, span: Span)(run: => Tree)(using Context): Tree =
    val outermost = isOutermost
    val parent = if ctx.searchHistory.isInstanceOf[SearchRoot] then None else current.flatMap(_.query.trying)
    kept = if outermost then 0 else kept + 1
    if kept >= Goal.mostKept then parent.foreach(_.isCut = true)
    if formal.isErroneous || !outermost && (parent.isEmpty || kept >= Goal.mostKept) then within(None)(run)
    else
      val goal = new ImplicitGoal(ImplicitQuery(formal, None, EmptyTree))
      val call = adapting
      val result = within(Some(goal))(run)
      if !result.tpe.isInstanceOf[SearchFailureType] then
        if goal.failed then goal.outcome = GoalOutcome.Built
        goal.query.solved = ImplicitQuery.snapshot(formal)
      val site = if parent.isEmpty then siteOf(call, span) else None
      parent
        .map(_.needs)
        .orElse(site.map(_.goals))
        .foreach: goals =>
          // A search that failed is run again once more is known of its type.
          if goals.lastOption.exists(last => last.failed && (last.query.formal eq formal)) then goals.dropRightInPlace(1)
          // So is one for a parameter with a default, after all the others.
          if site.flatMap(_.method).forall(_.paramNames.sizeIs > goals.size) then goals += goal
      result

  private def siteOf(call: Tree, span: Span)(using Context): Option[ImplicitSite] =
    val method = Option
      .when(call.hasType && call.span.exists && span.exists && call.span.end == span.end)(call.tpe.widen)
      .collect:
        case method: MethodType if method.isImplicitMethod => method
    val place = if method.isDefined then call.span else span
    Option.when(place.exists):
      val callee = if method.isDefined then calleeOf(call) else NoSymbol
      val key = (place.start, place.end, method.fold("")(callee.name.toString + _.paramNames))
      val site = sites
        .get(key)
        .filter(known => method.isDefined && (known.tree eq call))
        .getOrElse(ImplicitSite(call, place, SiteKind.Arguments, callee, method))
      sites(key) = site
      site

  /** Returns `Show` for `Show.apply`, and the class for a constructor. */
  private def calleeOf(call: Tree)(using Context): Symbol = funPart(contextFunctionIn(call).getOrElse(call)) match
    case core if core.symbol.isConstructor                                                         => core.symbol.owner
    case Select(qualifier, nme.apply) if qualifier.symbol.exists && !qualifier.isInstanceOf[Apply] => qualifier.symbol
    case core                                                                                      => core.symbol

  def view(from: Tree, to: Type)(run: => SearchResult)(using Context): SearchResult =
    val member = Some(to).collect { case selection: SelectionProto => selection.name.toString }
    val isTraced = isOutermost && isWritten(from) && (member.isDefined || to.isValueType && !to.isInstanceOf[ProtoType])
    val goal = Option.when(isTraced)(viewGoal(from, to, member))
    val result = within(goal)(run)
    if open.isEmpty && result.isSuccess then views += 1
    goal.foreach(addView(from, _))
    result

  /** An extension method that is in scope by name is found with no search. */
  def extension(receiver: Tree, name: Name)(run: => Tree)(using Context): Tree =
    val before = views
    val result = run
    if views == before && !result.isEmpty && !result.tpe.isError && isOutermost && isWritten(receiver) then
      Some(funPart(result).tpe).foreach:
        case method: TermRef if method.symbol.is(ExtensionMethod) =>
          val goal = viewGoal(receiver, WildcardType, Some(name.toString))
          val attempt = Attempt[ImplicitQuery, Candidate](Candidate(method, Candidate.Extension, level = 1))
          attempt.fits = true
          goal.attempts += attempt
          goal.winner = Some(attempt.candidate)
          goal.outcome = GoalOutcome.Found
          addView(receiver, goal)
        case _ => ()
    result

  private def viewGoal(from: Tree, to: Type, member: Option[String])(using Context): ImplicitGoal =
    val ofMember = Some(to)
      .collect { case selection: SelectionProto => selection.memberProto }
      .map:
        case IgnoredProto(ignored) => ignored
        case other                 => other
    val expected = ofMember.filter(each => each.isValueType && !each.isInstanceOf[ProtoType]).map(ImplicitQuery.snapshot)
    new ImplicitGoal(ImplicitQuery(to, Some(View(ImplicitQuery.snapshot(from.tpe.widen), member, expected)), from))

  private def addView(from: Tree, goal: ImplicitGoal): Unit =
    val member = goal.query.view.flatMap(_.member)
    val key = (from.span.start, from.span.end, "." + member.getOrElse(""))
    if !goal.failed || sites.get(key).forall(_.goals.head.failed) then
      sites(key) = ImplicitSite(from, from.span, if member.isDefined then SiteKind.Member else SiteKind.Conversion, NoSymbol, None)
      sites(key).goals += goal

  def search(run: => SearchResult)(using Context): SearchResult =
    current.filter(goal => goal.query.trying.isEmpty && !goal.query.isAnswered) match
      case None       => within(None)(run)
      case Some(goal) =>
        // An ambiguous search starts again with a more precise type.
        goal.attempts.clear()
        val result = run
        if !goal.query.isAnswered then conclude(goal, result)
        result

  private def conclude(goal: ImplicitGoal, result: SearchResult)(using Context): Unit =
    def fitting(ref: TermRef) = goal.attempts.find(attempt => attempt.fits && (attempt.candidate.ref eq ref)).map(_.candidate)
    goal.query.isAnswered = true
    result match
      // For `NotGiven` the compiler reverses the outcome, so the candidates that it tried would mislead.
      case _ if goal.query.view.isEmpty && goal.query.target.classSymbol == defn.NotGivenClass && goal.attempts.nonEmpty =>
        goal.negated = goal.attempts.flatMap(_.needs).headOption.zip(goal.query.target.dealias.argInfos.headOption).map(askingFor)
        goal.attempts.clear()
        goal.outcome = if result.isSuccess then GoalOutcome.Absent else GoalOutcome.Present
      case success: SearchSuccess =>
        goal.winner = fitting(success.ref)
        goal.outcome = if goal.winner.isDefined then GoalOutcome.Found else GoalOutcome.Recursive
      case failure: SearchFailure =>
        failure.reason match
          case tie: AmbiguousImplicits =>
            goal.tied = List(tie.alt1, tie.alt2).flatMap(each => fitting(each.ref))
            if goal.tied.nonEmpty then goal.outcome = GoalOutcome.Ambiguous
          case _: DivergingImplicit => goal.outcome = GoalOutcome.Diverged
          case _: TooUnspecific     => goal.outcome = GoalOutcome.Unspecific
          case _                    => ()

  /** The compiler searches for a type variable that the type under `NotGiven` bounds. */
  private def askingFor(inner: ImplicitGoal, wanted: Type): ImplicitGoal =
    val goal = new ImplicitGoal(ImplicitQuery(wanted, None, EmptyTree)(using inner.query.context))
    goal.attempts ++= inner.attempts
    goal.outcome = inner.outcome
    goal.winner = inner.winner
    goal.tied = inner.tied
    goal

  def attempt(candidate: Candidate)(run: => SearchResult): SearchResult = current match
    case None       => run
    case Some(goal) =>
      val attempt = Attempt[ImplicitQuery, Candidate](candidate)
      goal.attempts += attempt
      goal.query.trying = Some(attempt)
      val result =
        try run
        finally goal.query.trying = None
      attempt.fits = result.isSuccess
      result
