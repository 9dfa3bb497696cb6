package tutor

import tutor.code.Sort
import tutor.problems.{Defined, Describer}

/** Turns one traced search into a `Goal` of facts/implicits.ts, of bounded size. */
abstract class GoalExport[Q, C, S, T](known: KnownDeclarations[S, T], describer: Describer[T]) {
  protected def describe(goal: Goal[Q, C]): GoalFact
  protected def describe(goal: Goal[Q, C], candidate: C): CandidateFact
  protected def isSame(one: C, other: C): Boolean
  protected def isStandard(candidate: C): Boolean

  /** False for a conversion whose result lacks the member that is wanted, or is a bare type parameter, which is tried at every error. */
  protected def isRelevant(goal: Goal[Q, C], candidate: C): Boolean

  /** Returns the candidates that passed the compiler's quick check of their types, whether it then tried them or not. */
  protected def eligible(goal: Goal[Q, C]): List[C]

  /** The rule by which `winner` ranks higher, if it does. */
  protected def advantage(goal: Goal[Q, C], winner: C, loser: C): Option[Advantage]

  /** Whether the compiler skipped `candidate` because it could loop. `above` are the candidates that led here. */
  protected def loops(goal: Goal[Q, C], candidate: C, above: List[C]): Boolean
  protected def scopeOf(goal: Goal[Q, C]): SearchScope[S, T]

  private var goalsLeft = 0
  private var nearMissSearchesLeft = 0

  /** `parameters` are the names of those that the goals were to fill. */
  def factsOf(goals: List[Goal[Q, C]], parameters: List[String]): List[GoalFact] = goals.zipWithIndex.map { case (goal, index) =>
    goalsLeft = 80
    nearMissSearchesLeft = 5
    goalFact(goal, Nil, inFailure = goal.failed, isOnDeepestPath = true, parameters.lift(index))
  }

  /** Keeps the path to the deepest failure when the tree is cut. */
  private def goalFact(
      goal: Goal[Q, C],
      above: List[C],
      inFailure: Boolean,
      isOnDeepestPath: Boolean,
      parameter: Option[String]
  ): GoalFact = {
    goalsLeft -= 1
    val scope = scopeOf(goal)
    val isCause = inFailure && goal.failed
    val wantsNearMisses =
      inFailure && (goal.outcome == GoalOutcome.Missing || goal.outcome == GoalOutcome.Diverged) && (isOnDeepestPath || nearMissSearchesLeft > 0)
    if (wantsNearMisses) nearMissSearchesLeft -= 1
    // Where an instance for the outer type was tried, those for its type arguments are beside the point.
    def hasOuterInstance = goal.attempts.exists(each => !isStandard(each.candidate) && each.needs.exists(_.failed))
    val near = if (wantsNearMisses) new NearMissFinder(known, describer, scope, parameter).best else Nil
    val misses = near.filterNot(_.problem == NearMissProblem.TypeArgument && hasOuterInstance)
    val attempts = withoutRepeats(goal.attempts.toList.filter(isWorthShowing(goal, _))).sortBy(each =>
      (!isChosen(goal, each.candidate), !each.fits, -each.failureDepth)
    )
    val tried =
      attempts.take(12).map(each => attemptFact(goal, each, above, inFailure, isOnDeepestPath && goal.failed && (each eq attempts.head)))
    val isDecidedByTypes = scope.view.isEmpty && (goal.outcome == GoalOutcome.Missing && isCause || goal.winner.exists(isStandard))
    describe(goal).copy(
      outcome = goal.outcome,
      candidates = tried ++ untried(goal, above),
      nearMisses = misses,
      wanted =
        if (isCause) scope.view.filter(_.member.isDefined).fold[Option[T]](Some(scope.wanted))(_.expected).map(describer.outline) else None,
      typeParameter = if (isCause) typeParameterOf(scope) else None,
      evidence = if (isDecidedByTypes) Evidence.of(describer, scope.wanted, holds = !goal.failed) else None,
      negated = goal.negated.map(goalFact(_, above, inFailure = false, isOnDeepestPath = false, parameter = None))
    )
  }

  private def typeParameterOf(scope: SearchScope[S, T]): Option[Defined] = {
    val subjects = scope.view.fold(describer.typed.types.named(scope.wanted).toList.flatMap(_.arguments))(view => List(view.from))
    subjects match {
      case List(only) if describer.named(only).exists(_.arguments.isEmpty) =>
        describer.typed.definitionOfType(only).filter(_.sort == Sort.TypeParameter).map(describer.defined)
      case _ => None
    }
  }

  /** The compiler tries a candidate twice if it is both in scope and in a companion. */
  private def withoutRepeats(attempts: List[Attempt[Q, C]]): List[Attempt[Q, C]] =
    attempts.filter(each => attempts.sortBy(!_.fits).find(other => isSame(other.candidate, each.candidate)).contains(each))

  private def isChosen(goal: Goal[Q, C], candidate: C): Boolean = goal.winner.exists(isSame(_, candidate))

  private def isWorthShowing(goal: Goal[Q, C], attempt: Attempt[Q, C]): Boolean =
    attempt.fits || isRelevant(goal, attempt.candidate) && (attempt.needs.exists(_.failed) || !isStandard(attempt.candidate))

  private def attemptFact(
      goal: Goal[Q, C],
      attempt: Attempt[Q, C],
      above: List[C],
      inFailure: Boolean,
      isOnDeepestPath: Boolean
  ): CandidateFact = {
    val candidate = attempt.candidate
    val outcome: CandidateOutcome =
      if (isChosen(goal, candidate)) CandidateOutcome.Chosen
      else if (goal.tied.exists(isSame(_, candidate))) CandidateOutcome.Tied
      else if (attempt.fits) CandidateOutcome.Outranked
      else if (attempt.isCut || attempt.needs.exists(_.failed)) CandidateOutcome.Failed
      else CandidateOutcome.Mismatch
    val lostBy = if (outcome == CandidateOutcome.Outranked) goal.winner.flatMap(advantage(goal, _, candidate)) else None
    val hasRoom = above.size < 30 && (goalsLeft > 0 || isOnDeepestPath)
    val needs =
      if (hasRoom)
        attempt.needs.toList
          .map(need => goalFact(need, candidate :: above, inFailure && !attempt.fits, isOnDeepestPath && need.failed, parameter = None))
      else Nil
    val isCut = attempt.isCut || needs.size < attempt.needs.size
    describe(goal, candidate).copy(outcome = outcome, lostBy = lostBy, needs = needs, cut = isCut)
  }

  private def untried(goal: Goal[Q, C], above: List[C]): List[CandidateFact] = {
    def others = eligible(goal).filter(each => !goal.attempts.exists(attempt => isSame(attempt.candidate, each)) && isRelevant(goal, each))
    goal.winner match {
      case Some(winner) if !isStandard(winner) =>
        for (loser <- others.take(6); rule <- advantage(goal, winner, loser))
          yield describe(goal, loser).copy(outcome = CandidateOutcome.PassedOver, lostBy = Some(rule))
      case None if goal.outcome == GoalOutcome.Diverged || goal.outcome == GoalOutcome.Missing && above.nonEmpty =>
        others.filter(loops(goal, _, above)).take(4).map(describe(goal, _).copy(outcome = CandidateOutcome.Diverged))
      case _ => Nil
    }
  }
}
