package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.{toTermName, toTypeName}
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.ContextBoundParamName
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Implicits.Candidate
import dotty.tools.dotc.typer.ProtoTypes.wildApprox
import scala.collection.mutable
import tutor.problems.Describer

/** Describes the searches' goals and candidates. */
final class ImplicitExport(known: KnownDeclarations[Symbol, Type], describer: Describer[Type])(using Context)
    extends GoalExport[ImplicitQuery, Candidate, Symbol, Type](known, describer):
  private val texts = mutable.Map.empty[Type, String]
  private val signatures = mutable.Map.empty[TermRef, String]
  private def show(tpe: Type) = texts.getOrElseUpdate(tpe, shortTypeText(tpe.show))

  protected def describe(goal: ImplicitGoal): GoalFact =
    val query = goal.query
    query.view match
      case Some(View(from, member, _)) =>
        val hasMember = member.exists(name => from.member(name.toTermName).exists)
        GoalFact(if member.isEmpty then show(query.target) else "", from = Some(show(from)), member = member, hasMember = hasMember)
      case None =>
        val solved = Some(show(query.solved.widenExpr)).filter(_ != show(query.target))
        GoalFact(
          show(query.target),
          solved,
          noMirror = if goal.outcome == GoalOutcome.Missing then Mirrors.refusal(query.target) else None
        )

  protected def describe(goal: ImplicitGoal, candidate: Candidate): CandidateFact =
    val ref = candidate.ref
    val (symbol, owner) = (ref.symbol, ref.symbol.maybeOwner)
    val origin = originOf(goal.query, candidate)
    val isInherited = owner.isClass && homeOf(ref).exists && homeOf(ref) != owner && !owner.isPackageObject && !holdsExtension(candidate)
    val arguments = ref.widen.finalResultType.argInfos
    CandidateFact(
      name = shownName(symbol, ref.widen),
      signature = signatures.getOrElseUpdate(ref, implicitSignature(symbol, ref.widenTermRefExpr)),
      form =
        (if candidate.isExtension && !symbol.is(ExtensionMethod) && providesExtension(goal, candidate) then ImplicitForm.Extensions
         else implicitForm(symbol)),
      origin = origin.kind,
      home = origin.home,
      inheritedFrom = Option.when(isInherited)(plainName(owner)),
      fitsAny = (arguments.nonEmpty && arguments.forall(_.isInstanceOf[TypeParamRef])),
      standard = isStandard(candidate),
      `macro` = symbol.is(Macro),
      encloses = goal.query.context.owner.ownersIterator.contains(symbol),
      span = definitionSpan(symbol)
    )

  private def homeOf(ref: TermRef): Symbol = ref.prefix.widen.classSymbol

  /** A companion that is no given is a candidate only for its extension methods. */
  private def holdsExtension(candidate: Candidate): Boolean = !candidate.ref.symbol.isOneOf(GivenOrImplicit | ExtensionMethod)

  private def originOf(query: ImplicitQuery, candidate: Candidate): Origin =
    val symbol = candidate.ref.symbol
    val home = homeOf(candidate.ref)
    val holder = if holdsExtension(candidate) then symbol else home
    if isWrapperObject(holder) then Origin(if symbol.isDefinedInCurrentRun then CandidateOrigin.Local else CandidateOrigin.GivenCode)
    else if candidate.level == 0 then
      val isCompanion =
        holder.exists && !holder.maybeOwner.info.decl(plainName(holder).toTypeName).symbol.isAbsent() || holder.maybeOwner.isTerm
      Origin(
        if isCompanion then CandidateOrigin.Companion else CandidateOrigin.Prefix,
        Option.unless(holder.isPackageObject)(plainName(holder))
      )
    else if symbol.name.is(ContextBoundParamName) then Origin(CandidateOrigin.ContextBound)
    else if symbol.isOneOf(Param | ParamAccessor) then Origin(CandidateOrigin.Parameter)
    else if !home.exists || query.context.owner.isContainedIn(if home.isPackageObject then home.owner else home) then
      Origin(CandidateOrigin.Local)
    else if home == defn.ScalaPredefModuleClass then Origin(CandidateOrigin.Predef)
    else if home.is(Module) && !home.sourceModule.isOneOf(GivenOrImplicit) then Origin(CandidateOrigin.Import, Some(importPath(home)))
    else Origin(CandidateOrigin.Import, Some(plainName(candidate.ref.prefix.termSymbol.orElse(home))))

  protected def isSame(one: Candidate, other: Candidate): Boolean =
    (one.ref eq other.ref) || one.ref.symbol == other.ref.symbol && homeOf(one.ref).is(Module) && homeOf(one.ref) == homeOf(other.ref)
  protected def isStandard(candidate: Candidate): Boolean = isStandardLibrary(candidate.ref.symbol)

  private def providesExtension(goal: ImplicitGoal, candidate: Candidate): Boolean =
    goal.query.view
      .flatMap(_.member)
      .exists(name => candidate.ref.widen.finalResultType.memberBasedOnFlags(name.toTermName, required = ExtensionMethod).exists)

  protected def isRelevant(goal: ImplicitGoal, candidate: Candidate): Boolean =
    val result = candidate.ref.widen.finalResultType
    val converted = result.baseType(defn.ConversionClass).argInfos.lastOption.getOrElse(result)
    goal.query.view.forall(view =>
      !converted.isInstanceOf[TypeParamRef] && view.member.forall(name => converted.member(name.toTermName).exists)
    )

  protected def eligible(goal: ImplicitGoal): List[Candidate] =
    val query = goal.query
    if goal.winner.exists(_.ref.symbol.is(ExtensionMethod)) then Nil
    else
      (query.context.implicits.eligible(query.approximation) ++ ctx.run.nn.implicitScope(query.approximation).eligible)
        .distinctBy(_.ref.symbol)

  protected def advantage(goal: ImplicitGoal, winner: Candidate, loser: Candidate): Option[Advantage] =
    val (better, worse) = (winner.ref.symbol.maybeOwner, loser.ref.symbol.maybeOwner)
    def provided(candidate: Candidate) = candidate.ref.widen.finalResultType
    def conforms(one: Candidate, other: Candidate) = explore(provided(one) <:< wildApprox(provided(other)))
    if winner.ref.symbol == loser.ref.symbol || winner.level < loser.level then None
    else if winner.level > loser.level then Some(if loser.level == 0 then Advantage.Scope else Advantage.Nesting)
    else if explore(ctx.typer.compare(winner.ref, loser.ref, preferGeneral = true)) <= 0 then None
    else if better != worse && better.isClass && worse.isClass && better.derivesFrom(worse) then Some(Advantage.Subclass)
    else if goal.query.view.isDefined || conforms(winner, loser) == conforms(loser, winner) then Some(Advantage.Rank)
    else Some(if conforms(winner, loser) then Advantage.Specific else Advantage.General)

  /** An eligible candidate of a failed search goes untried only if it diverges, or stands after the given that asks. */
  protected def loops(goal: ImplicitGoal, candidate: Candidate, above: List[Candidate]): Boolean =
    above.exists(_.ref.symbol == candidate.ref.symbol) || goal.outcome == GoalOutcome.Diverged && goal.attempts.isEmpty

  protected def scopeOf(goal: ImplicitGoal): SearchScope[Symbol, Type] = Scala3SearchScope(goal)
