package tutor

import scala.collection.mutable

/** One implicit search as it ran. `Q` is a compiler's class of queries, and `C` its class of candidates. */
final class Goal[Q, C](val query: Q) {
  val attempts: mutable.ListBuffer[Attempt[Q, C]] = mutable.ListBuffer.empty

  var outcome: GoalOutcome = GoalOutcome.Missing
  var winner: Option[C] = None
  var tied: List[C] = Nil

  /** For a `NotGiven`: the search whose outcome it reverses. */
  var negated: Option[Goal[Q, C]] = None

  def failed: Boolean = outcome.isFailure

  /** How many goals the longest chain of failures has. */
  lazy val failureDepth: Int = if (failed) 1 + attempts.foldLeft(0)(_ max _.failureDepth) else 0
}

final class Attempt[Q, C](val candidate: C) {
  val needs: mutable.ListBuffer[Goal[Q, C]] = mutable.ListBuffer.empty
  var fits: Boolean = false

  /** Some of `needs` were not kept. */
  var isCut: Boolean = false

  def failureDepth: Int = needs.foldLeft(0)(_ max _.failureDepth)
}

object Goal {

  /** Limits the goals of one search, so that a very large search cannot fill the heap. */
  val mostKept: Int = 4000
}

/** Where a candidate came from. `home` is an import's path, or the type whose companion it is in. */
final case class Origin(kind: CandidateOrigin, home: Option[String] = None)

/**
 * What a search converts, and the member that the result must have, if that is what it is for. `expected` is the type that the member must
 * give.
 */
final case class View[T](from: T, member: Option[String], expected: Option[T] = None)
