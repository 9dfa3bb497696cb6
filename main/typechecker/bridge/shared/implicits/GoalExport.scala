package tutor

import com.google.gson.JsonElement
import scala.collection.mutable

/** Turns one traced search into a `Goal` of facts/implicits.ts, of bounded size. */
abstract class GoalExport[Q, C] {
  type Fields = List[(String, Any)]

  protected def goalFields(goal: Goal[Q, C]): Fields
  protected def candidateFields(goal: Goal[Q, C], candidate: C): Fields
  protected def isSame(one: C, other: C): Boolean
  protected def isStandard(candidate: C): Boolean

  /** False for a conversion whose result lacks the member that is wanted. */
  protected def isRelevant(goal: Goal[Q, C], candidate: C): Boolean

  /** Those that passed the compiler's first look at their types, tried or not. */
  protected def eligible(goal: Goal[Q, C]): List[C]

  /** The rule by which `winner` ranks higher, if it does. */
  protected def advantage(goal: Goal[Q, C], winner: C, loser: C): Option[String]

  /** Whether the compiler refused to try `candidate` for fear of a loop. `above` are the candidates that led here. */
  protected def loops(goal: Goal[Q, C], candidate: C, above: List[C]): Boolean
  protected def nearMisses(goal: Goal[Q, C]): List[NearMiss]

  private var goalsLeft = 0
  private var nearMissSearchesLeft = 0

  def toJson(goal: Goal[Q, C]): JsonElement = {
    goalsLeft = 80
    nearMissSearchesLeft = 5
    goalJson(goal, Nil, inFailure = goal.failed, leads = true)
  }

  /** The way to the deepest failure `leads`, and is exported whatever its size. */
  private def goalJson(goal: Goal[Q, C], above: List[C], inFailure: Boolean, leads: Boolean): JsonElement = {
    goalsLeft -= 1
    val looksAround = inFailure && (goal.outcome == "missing" || goal.outcome == "diverged") && (leads || nearMissSearchesLeft > 0)
    if (looksAround) nearMissSearchesLeft -= 1
    val misses = if (looksAround) NearMiss.best(nearMisses(goal)) else Nil
    val attempts = once(goal.attempts.toList.filter(isWorthShowing(goal, _))).sortBy(each => (!isChosen(goal, each.candidate), !each.fits, -each.failureDepth))
    val tried = attempts.take(12).map(each => attemptJson(goal, each, above, inFailure, leads && goal.failed && (each eq attempts.head)))
    objectOf(goalFields(goal) ++ List("outcome" -> goal.outcome, "candidates" -> (tried ++ untried(goal, above)), "nearMisses" -> misses.map(_.toJson)))
  }

  /** What fails in scope is tried again if it is in a companion too. */
  private def once(attempts: List[Attempt[Q, C]]): List[Attempt[Q, C]] =
    attempts.filter(each => attempts.sortBy(!_.fits).find(other => isSame(other.candidate, each.candidate)).contains(each))

  private def isChosen(goal: Goal[Q, C], candidate: C): Boolean = goal.winner.exists(isSame(_, candidate))

  private def isWorthShowing(goal: Goal[Q, C], attempt: Attempt[Q, C]): Boolean =
    attempt.fits || isRelevant(goal, attempt.candidate) && (attempt.needs.exists(_.failed) || !isStandard(attempt.candidate))

  private def attemptJson(goal: Goal[Q, C], attempt: Attempt[Q, C], above: List[C], inFailure: Boolean, leads: Boolean): JsonElement = {
    val candidate = attempt.candidate
    val outcome =
      if (isChosen(goal, candidate)) "chosen"
      else if (goal.tied.exists(isSame(_, candidate))) "tied"
      else if (attempt.fits) "outranked"
      else if (attempt.isCut || attempt.needs.exists(_.failed)) "failed"
      else "mismatch"
    val lostBy = if (outcome == "outranked") goal.winner.flatMap(advantage(goal, _, candidate)) else None
    val hasRoom = above.size < 30 && (goalsLeft > 0 || leads)
    val needs =
      if (hasRoom) attempt.needs.toList.map(need => goalJson(need, candidate :: above, inFailure && !attempt.fits, leads && need.failed)) else Nil
    val isCut = attempt.isCut || needs.size < attempt.needs.size
    candidateJson(goal, candidate, "outcome" -> outcome, "lostBy" -> lostBy, "needs" -> needs, "cut" -> Some(true).filter(_ => isCut))
  }

  private def untried(goal: Goal[Q, C], above: List[C]): List[JsonElement] = {
    def others = eligible(goal).filter(each => !goal.attempts.exists(attempt => isSame(attempt.candidate, each)) && isRelevant(goal, each))
    goal.winner match {
      case Some(winner) if !isStandard(winner) =>
        for (loser <- others.take(6); rule <- advantage(goal, winner, loser))
          yield candidateJson(goal, loser, "outcome" -> "passed-over", "lostBy" -> rule, "needs" -> Nil)
      case None if goal.outcome == "diverged" || goal.outcome == "missing" && above.nonEmpty =>
        others.filter(loops(goal, _, above)).take(4).map(candidateJson(goal, _, "outcome" -> "diverged", "needs" -> Nil))
      case _ => Nil
    }
  }

  private def candidateJson(goal: Goal[Q, C], candidate: C, more: (String, Any)*): JsonElement =
    objectOf(candidateFields(goal, candidate) ++ List("standard" -> isStandard(candidate)) ++ more)

  private def objectOf(fields: Fields): JsonElement = Json.of(mutable.LinkedHashMap.empty[String, Any] ++= fields.filter(_._2 != None))
}
