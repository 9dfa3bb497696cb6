package tutor

import scala.collection.mutable
import tutor.problems.Describer

/** Reads the outcome of scalac's searches, and describes their candidates. */
trait ImplicitGoals { self: TutorGlobal =>
  import analyzer.ImplicitInfo

  type ImplicitGoal = Goal[ImplicitQuery, ImplicitInfo]

  final class ImplicitQuery(val search: analyzer.ImplicitSearch) {
    var solved: Type = search.pt

    /** Implicits that were skipped, since their types had yet to be inferred. */
    var tooLate: List[Symbol] = Nil

    def view: Option[View[Type]] = if (!search.isView) None else Some(View(search.pt.typeArgs.head, wantedMember(target)))
    def target: Type = if (search.isView) search.pt.typeArgs.last else search.pt

    lazy val lexical: List[List[ImplicitInfo]] = search.context0.implicitss

    /** scalac keeps the implicit scope private. */
    lazy val ofCompanions: List[List[ImplicitInfo]] = implicitScopeGetter.invoke(search) match {
      case levels: List[_] => levels.collect { case level: List[_] => level.collect { case info: ImplicitInfo => info } }
      case other           => throw new IllegalStateException(s"The implicit scope is $other, and not a list.")
    }

    def isLexical(info: ImplicitInfo): Boolean = lexical.exists(_.exists(_ eq info))
  }

  private lazy val implicitScopeGetter = {
    val method = classOf[analyzer.ImplicitSearch].getDeclaredMethods
      .find(each => each.getName.endsWith("implicitsOfExpectedType") && each.getParameterCount == 0)
      .get
    method.setAccessible(true)
    method
  }

  private def wantedMember(target: Type): Option[String] = target match {
    case RefinedType(List(WildcardType), members) => members.headOption.map(_.decodedName)
    case _                                        => None
  }

  /** Runs while the search's context still holds its errors. */
  def conclude(goal: ImplicitGoal, result: analyzer.SearchResult): Unit = {
    val search = goal.query.search
    val fitting = goal.attempts.toList.filter(_.fits).map(_.candidate)
    if (result.isSuccess) {
      // Each candidate that fits is at least as good as those before it.
      goal.winner = fitting.lastOption
      goal.outcome =
        if (fitting.nonEmpty) GoalOutcome.Found
        else if (isBuiltByCompiler(search.pt.typeSymbol)) GoalOutcome.Built
        else GoalOutcome.Recursive
      if (result.subst.from.nonEmpty) goal.query.solved = search.pt.instantiateTypeParams(result.subst.from, result.subst.to)
    } else if (fitting.size > 1) {
      goal.outcome = GoalOutcome.Ambiguous
      goal.tied = fitting.filter(each => (each eq fitting.last) || !search.improves(fitting.last, each))
    } else {
      if (search.context0.reporter.errors.exists(_.isInstanceOf[analyzer.DivergentImplicitTypeError])) goal.outcome = GoalOutcome.Diverged
      goal.query.tooLate = goal.query.lexical.flatMap(_.collect { case info if !search.isValid(info.sym) => info.sym })
    }
  }

  private def isBuiltByCompiler(wanted: Symbol): Boolean =
    wanted.fullName.startsWith("scala.reflect.") || wanted.fullName == "scala.ValueOf"

  def isContextBound(symbol: Symbol): Boolean = symbol.name.startsWith(nme.EVIDENCE_PARAM_PREFIX)

  def shortTypeText(text: String): String = TypeNames.shorten(text, name => rootMirror.RootClass.info.decl(TermName(name)).hasPackageFlag)

  def shownName(symbol: Symbol, info: Type): String =
    TypeNames.ofParameter(plainName(symbol), isContextBound(symbol), info.finalResultType, Scala2Types)

  def implicitSignature(symbol: Symbol, info: Type): String =
    if (symbol.isModule) ": " + shortTypeText(symbol.moduleClass.info.parents.filterNot(_ =:= definitions.AnyRefTpe).mkString(" with "))
    else shortTypeText(afterName(info))

  def implicitForm(symbol: Symbol): ImplicitForm =
    if (symbol.isClass || symbol.isMethod && symbol.isImplicit && symbol.info.finalResultType.typeSymbol.name.toTermName == symbol.name)
      ImplicitForm.Class
    else ImplicitForm.Value

  def definitionSpan(symbol: Symbol): Option[Extent] =
    if (
      isInSubject(symbol.pos) && report.subject.text.startsWith(
        plainName(symbol),
        symbol.pos.point
      )
    )
      Some(Extent(symbol.pos.point, symbol.pos.point + plainName(symbol).length))
    else None

  /** What an import of this object's members starts with. */
  def importPath(home: Symbol): String = if (home.isPackageObjectOrClass) home.owner.fullName else home.fullName

  final class ImplicitExport(known: KnownDeclarations[Symbol, Type], describer: Describer[Type])
      extends GoalExport[ImplicitQuery, ImplicitInfo, Symbol, Type](known, describer) {
    private val texts = mutable.Map.empty[Type, String]
    private val signatures = mutable.Map.empty[(Symbol, Type), String]
    private def show(tpe: Type) = texts.getOrElseUpdate(tpe, shortTypeText(tpe.toString))

    protected def describe(goal: ImplicitGoal): GoalFact = {
      val query = goal.query
      query.view match {
        case Some(View(from, member, _)) =>
          val converted = if (definitions.isByNameParamType(from)) from.typeArgs.head else from
          val hasMember = member.exists(name => converted.member(TermName(name).encode).exists)
          GoalFact(
            if (member.isEmpty) show(query.target) else "",
            from = Some(show(converted.widen)),
            member = member,
            hasMember = hasMember
          )
        case None =>
          val solved = Some(show(query.solved)).filter(_ != show(query.target))
          GoalFact(show(query.target), solved)
      }
    }

    protected def describe(goal: ImplicitGoal, info: ImplicitInfo): CandidateFact = {
      val origin = originOf(goal.query, info)
      val owner = info.sym.owner
      val isInherited = owner.isClass && info.pre != NoPrefix && info.pre.typeSymbol != owner && !owner.isPackageObjectClass
      val arguments = info.tpe.finalResultType.typeArgs
      CandidateFact(
        name = shownName(info.sym, info.tpe),
        signature = signatures.getOrElseUpdate((info.sym, info.pre), implicitSignature(info.sym, info.tpe)),
        form = implicitForm(info.sym),
        origin = origin.kind,
        home = origin.home,
        inheritedFrom = (if (isInherited) Some(owner.decodedName) else None),
        fitsAny =
          (arguments.nonEmpty && arguments.forall(each => each.typeArgs.isEmpty && info.tpe.typeParams.contains(each.typeSymbolDirect))),
        standard = isStandard(info),
        `macro` = info.sym.isMacro,
        encloses = goal.query.search.context0.owner.ownersIterator.exists(each =>
          each == info.sym || each.isTerm && each.isField && each.getterIn(each.owner) == info.sym
        ),
        span = definitionSpan(info.sym)
      )
    }

    private def originOf(query: ImplicitQuery, info: ImplicitInfo): Origin = {
      val home = info.pre.typeSymbol
      if (isWrapperObject(home))
        Origin(
          if (home.name.toString == report.subject.wrapper && currentRun.compiles(home)) CandidateOrigin.Local
          else CandidateOrigin.GivenCode
        )
      else if (!query.isLexical(info)) {
        if (home.isPackageObjectClass) Origin(CandidateOrigin.Package, Some(importPath(home)))
        else
          Origin(
            if (home.linkedClassOfClass.exists || !home.isStatic) CandidateOrigin.Companion else CandidateOrigin.Prefix,
            Some(home.decodedName)
          )
      } else if (isContextBound(info.sym)) Origin(CandidateOrigin.ContextBound)
      else if (info.sym.isParameter || info.sym.isParamAccessor) Origin(CandidateOrigin.Parameter)
      else if (info.pre == NoPrefix || query.search.context0.owner.hasTransOwner(home)) Origin(CandidateOrigin.Local)
      else if (home == definitions.PredefModule.moduleClass) Origin(CandidateOrigin.Predef)
      else Origin(CandidateOrigin.Import, Some(if (home.isModuleClass) importPath(home) else info.pre.termSymbol.decodedName))
    }

    protected def isSame(one: ImplicitInfo, other: ImplicitInfo): Boolean =
      (one eq other) || one.sym == other.sym && one.pre.typeSymbol == other.pre.typeSymbol && (one.pre.typeSymbol.isModuleClass || one.pre == other.pre)
    protected def isStandard(info: ImplicitInfo): Boolean = isStandardLibrary(info.sym)
    protected def isRelevant(goal: ImplicitGoal, info: ImplicitInfo): Boolean =
      goal.query.view.isEmpty || !info.tpe.typeParams.contains(info.tpe.finalResultType.typeSymbol)

    protected def eligible(goal: ImplicitGoal): List[ImplicitInfo] = undoLog.undo {
      val query = goal.query
      val search = query.search
      val all = new search.ImplicitComputation(query.lexical, true).eligible ++ new search.ImplicitComputation(
        query.ofCompanions,
        false
      ).eligible
      all.filter(each => all.find(_.sym == each.sym).exists(_ eq each))
    }

    protected def advantage(goal: ImplicitGoal, winner: ImplicitInfo, loser: ImplicitInfo): Option[Advantage] = {
      val (better, worse) = (winner.sym.owner, loser.sym.owner)
      if (winner.sym == loser.sym) None
      else if (goal.query.isLexical(winner) && !goal.query.isLexical(loser)) Some(Advantage.Scope)
      else if (!undoLog.undo(goal.query.search.improves(winner, loser))) None
      else if (better != worse && better.isClass && worse.isClass && better.isSubClass(worse)) Some(Advantage.Subclass)
      else if (undoLog.undo(goal.query.search.infer.isStrictlyMoreSpecific(winner.tpe, loser.tpe, NoSymbol, NoSymbol)))
        Some(Advantage.Specific)
      else Some(Advantage.Rank)
    }

    /** scalac gives up on a whole goal, before it tries any candidate. */
    protected def loops(goal: ImplicitGoal, info: ImplicitInfo, above: List[ImplicitInfo]): Boolean =
      goal.outcome == GoalOutcome.Diverged && goal.attempts.isEmpty

    protected def scopeOf(goal: ImplicitGoal): SearchScope[Symbol, Type] = new Scala2SearchScope(goal)
  }
}
