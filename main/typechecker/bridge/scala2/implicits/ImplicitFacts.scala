package tutor

import scala.collection.mutable
import tutor.problems.Describer

trait ImplicitFacts extends ImplicitGoals with ImplicitDeclarations { self: TutorGlobal =>

  /** The searches for one call's implicit arguments, or the search for one conversion. */
  private final class Site(val tree: Tree, val kind: SiteKind, val callee: Symbol, val parameters: List[Symbol]) {
    val pos: Position = tree.pos
    val goals = mutable.ListBuffer.empty[ImplicitGoal]

    def place: SitePlace = SitePlace(kind, Extent(pos.start, pos.end), pos.point, goals.head.query.view.flatMap(_.member))
    def fails: Boolean = goals.zipWithIndex.exists { case (goal, index) =>
      goal.failed && (goal.outcome == GoalOutcome.Ambiguous || !parameters.lift(index).exists(_.hasDefault))
    }
  }

  final class ImplicitCollector extends Collector {
    private var open: List[ImplicitGoal] = Nil
    private var kept = 0

    /** The typer may type a piece of code several times: the last time counts. */
    private val sites = mutable.LinkedHashMap.empty[(Int, Int, String), Site]

    /** The typer often only asks whether a conversion exists, so one is recorded only when it is applied. */
    private var offered: Option[Site] = None

    override def startsSearch(search: analyzer.ImplicitSearch): Unit = {
      val goal = new ImplicitGoal(new ImplicitQuery(search))
      kept = if (open.isEmpty) 0 else kept + 1
      for (parent <- open.headOption if search.context0.openImplicits.nonEmpty; attempt <- currentAttempt(parent) if !search.isView)
        if (kept < Goal.mostKept) attempt.needs += goal else attempt.isCut = true
      open ::= goal
    }

    override def triesImplicit(candidate: Symbol): Unit =
      for (goal <- open.headOption; tried <- goal.query.search.context0.openImplicits.headOption)
        if ((tried.info.sym eq candidate) && (tried.pt eq goal.query.search.pt) && currentAttempt(goal).isEmpty)
          goal.attempts += new Attempt(tried.info)

    override def implicitFits(): Unit = open.headOption.flatMap(currentAttempt).foreach(_.fits = true)

    private def currentAttempt(goal: ImplicitGoal) =
      goal.attempts.lastOption.filter(last => goal.query.search.context0.openImplicits.headOption.exists(_.info eq last.candidate))

    override def endsSearch(result: analyzer.SearchResult): Unit = for (goal <- open.headOption) {
      open = open.tail
      conclude(goal, result)
      val search = goal.query.search
      val isOutermost = search.context0.openImplicits.isEmpty && !open.exists(_.query.search.tree eq search.tree)
      // A call that the compiler wrote, such as a parent's constructor, matters only if it fails.
      val pos = search.tree.pos
      val matters = isWritten(pos) || goal.failed && !search.isView && isInSubject(pos)
      if (isOutermost && matters && !search.pt.isErroneous) {
        if (search.isView) addView(goal) else addArgument(goal)
      }
    }

    private def addArgument(goal: ImplicitGoal): Unit = goal.query.search.tree match {
      // A conversion's own arguments are part of the search that found it.
      case _: ApplyImplicitView if !goal.failed => ()
      case call if call.tpe != null             =>
        val callee = calleeOf(call)
        val site = sites
          .get(keyOf(call.pos, callee.name.toString))
          .filter(_.tree eq call)
          .getOrElse(new Site(call, SiteKind.Arguments, callee, call.tpe.params))
        sites(keyOf(call.pos, callee.name.toString)) = site
        site.goals += goal
      case _ => ()
    }

    private def addView(goal: ImplicitGoal): Unit = for (view <- goal.query.view) {
      val site = new Site(goal.query.search.tree, if (view.member.isDefined) SiteKind.Member else SiteKind.Conversion, NoSymbol, Nil)
      site.goals += goal
      val isByNameRetry = definitions.isByNameParamType(view.from)
      if (!goal.failed) offered = Some(site)
      else if (!isByNameRetry && sites.get(viewKey(site)).forall(known => known.goals.head.failed && known.goals.head.attempts.isEmpty))
        sites(viewKey(site)) = site
    }

    override def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit = tree match {
      case applied: ApplyImplicitView =>
        for (site <- offered if applied.args.exists(_.pos == site.pos)) sites(viewKey(site)) = site
      case _ => ()
    }

    private def keyOf(pos: Position, purpose: String) = (pos.start, pos.end, purpose)
    private def viewKey(site: Site) = keyOf(site.pos, "." + site.goals.head.query.view.flatMap(_.member).getOrElse(""))

    def afterTyper(unit: CompilationUnit): List[SiteFact] = {
      val describe = new Describer[Type](typedCode.get)
      val known = new KnownDeclarations(new Scala2Declarations(unit), describe.typed.givenOwners)
      val goals = new ImplicitExport(known, describe)
      val errors = new SiteErrors(report, describe.typed)
      // When an argument's search fails, scalac tries again on a copy of the call that has no range.
      def isRetry(site: Site) =
        !site.pos.isRange && sites.values.exists(first => first.pos.isRange && first.pos.point == site.pos.point && first.fails)
      val searched = for {
        site <- sites.values.toList if !isRetry(site)
        error = if (site.fails) errors.errorOf(site.place, site.goals.head.outcome == GoalOutcome.Ambiguous) else None
        if !site.fails || error.isDefined
      } yield SiteFact(
        site.kind,
        site.place.span,
        Some(site.callee).filter(_ != NoSymbol).map(callee => SiteCallee(callee.decodedName, isStandardLibrary(callee), CalleeSort.Method)),
        site.parameters.map(parameter => SiteParameter(parameter.decodedName, isContextBound(parameter), parameter.hasDefault)),
        using = false,
        goals.factsOf(site.goals.toList, site.parameters.map(_.decodedName)),
        error.map(_.key),
        argumentError = errors.inArgumentOf(site.place).map(_.key)
      )
      searched ++ new BeatenExtensions(known, describe, report.errors).sites(searched)
    }
  }

  /** Returns `Show` for `Show.apply`, and the class for a constructor. */
  private def calleeOf(call: Tree): Symbol = treeInfo.dissectApplied(call).core match {
    case core if core.symbol == null                                                           => NoSymbol
    case core if core.symbol.isConstructor                                                     => core.symbol.owner
    case Select(qualifier, nme.apply) if qualifier.symbol != null && qualifier.symbol.isModule => qualifier.symbol
    case core                                                                                  => core.symbol
  }
}
