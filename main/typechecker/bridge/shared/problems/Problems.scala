package tutor
package problems

import tutor.code.TypedCode

/** What only one compiler family can tell of an error. */
trait ErrorDetails[T] {
  def mismatchOf(error: Reported): Option[(T, T)]
  def stuckMatchIn(tpe: T, describe: Describer[T]): Option[StuckMatch]
}

/** Finds the `Problem` of each error. The compiler's message says what sort it is, and all else comes from the types. */
final class Problems[T](typed: TypedCode[T], details: ErrorDetails[T]) {
  private val describe = new Describer(typed)
  private val mismatches = new MismatchProblems(describe, details)
  private val members = new MemberProblems(describe)
  private val names = new NameProblems(describe)
  private val calls = new CallProblems(describe)
  private val receivers = new ReceiverProblems(describe)
  private val fields = new FieldProblems(describe)
  private val definitions = new DefinitionProblems(describe)

  def of(errors: List[Reported]): List[Problem] = {
    val found = errors.take(Problems.most).map(typed.atItsCause).flatMap(problemsOf)
    found ++ errors.filter(ErrorKind.Bound.matches).flatMap(brokenBound(_, found))
  }

  private def problemsOf(error: Reported): List[Problem] = details.mismatchOf(error) match {
    // Arguments that are too many are packed into a tuple, which then does not fit.
    case Some((found, required)) =>
      mismatches.of(error, found, required) :: calls.packedIntoTuple(error, found).toList ++ mismatches.parameterCount(error)
    case None =>
      ErrorKind.all.find(_.matches(error)).toList.flatMap {
        case ErrorKind.Member => members.of(error).orElse(definitions.assignment(error).filter(_ => error.message.contains("_= is"))).toList
        case ErrorKind.Name   => names.of(error).toList
        case ErrorKind.Call   => calls.of(error, isAmbiguous = false).orElse(mismatches.ofResult(error)).toList
        case ErrorKind.AmbiguousCall => calls.of(error, isAmbiguous = true).toList
        case ErrorKind.Search        =>
          calls.lackingUsing(error).toList ++ receivers.discardedResult(error) ++ receivers.otherReceiver(error) ++ fields.of(error)
        case ErrorKind.Derivation    => fields.of(error).toList
        case ErrorKind.Lambda        => mismatches.parameterCount(error).toList
        case ErrorKind.Kind          => definitions.wrongKind(error).toList
        case ErrorKind.Assignment    => definitions.assignment(error).toList
        case ErrorKind.Override      => definitions.badOverride(error).toList
        case ErrorKind.Unimplemented => definitions.unimplemented(error).toList
        case ErrorKind.Bound         => Nil
      }
  }

  /** Where it can infer no fitting type arguments, Scala 2 reports a mismatch in the same call, and only that has the types. */
  private def brokenBound(error: Reported, found: List[Problem]): Option[Problem] = found.collectFirst {
    case mismatch: Mismatch if mismatch.expectedBy.flatMap(_.call).exists(isAtCall(error, _)) =>
      BrokenBound(error.key, mismatch.diagnostic)
  }

  /** Scala 2.12 leaves the `new` out of a constructor's range, and points at it. */
  private def isAtCall(error: Reported, call: Extent): Boolean =
    call.contains(error.span) && (call.from == error.span.from || call.from == error.point)
}

object Problems {

  /** Both compiler families show no more errors than this. */
  private val most: Int = 100
}
