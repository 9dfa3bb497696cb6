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
    found ++ errors.filter(Complaint.Bound.isMadeBy).flatMap(brokenBound(_, found))
  }

  private def problemsOf(error: Reported): List[Problem] = details.mismatchOf(error) match {
    // Arguments that are too many are packed into a tuple, which then does not fit.
    case Some((found, required)) =>
      mismatches.of(error, found, required) :: calls.packedIntoTuple(error, found).toList ++ mismatches.parameterCount(error)
    case None =>
      Complaint.all.find(_.isMadeBy(error)).toList.flatMap {
        case Complaint.Member => members.of(error).orElse(definitions.assignment(error).filter(_ => error.message.contains("_= is"))).toList
        case Complaint.Name   => names.of(error).toList
        case Complaint.Call   => calls.of(error, isAmbiguous = false).orElse(mismatches.ofResult(error)).toList
        case Complaint.AmbiguousCall => calls.of(error, isAmbiguous = true).toList
        case Complaint.Search        =>
          calls.lackingUsing(error).toList ++ receivers.discardedResult(error) ++ receivers.otherReceiver(error) ++ fields.of(error)
        case Complaint.Derivation    => fields.of(error).toList
        case Complaint.Lambda        => mismatches.parameterCount(error).toList
        case Complaint.Kind          => definitions.wrongKind(error).toList
        case Complaint.Assignment    => definitions.assignment(error).toList
        case Complaint.Override      => definitions.badOverride(error).toList
        case Complaint.Unimplemented => definitions.unimplemented(error).toList
        case Complaint.Bound         => Nil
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

/** A sort of error. Scala 3 gives most of them an id. Scala 2 has none, so there the fixed part of the message stands for it. */
private sealed abstract class Complaint(ids: Set[String], wording: String) {
  private val pattern = wording.r
  def isMadeBy(error: Reported): Boolean = error.id.exists(ids) || pattern.findPrefixOf(error.message.take(400)).isDefined
}

private object Complaint {
  case object Member
      extends Complaint(Set("NotAMember", "CannotBeAccessed"), """(value|type) \S+ is not a member of|.* cannot be accessed""")
  case object Name
      extends Complaint(
        Set("MissingIdent", "ExtractorNotFound"),
        """[Nn]ot found: |Expected a (term|type), but found|(Java defined )?(class|trait) \S+ is not a value"""
      )
  case object Call
      extends Complaint(
        Set("NoMatchingOverload", "MissingArgument", "MethodDoesNotTakeParameters"),
        """overloaded (method|constructor) .* with alternatives|multiple constructors for|(not enough|too many|no) arguments|.* does not take (more )?parameters|unknown parameter name|.* does not have a parameter|missing argument for parameter"""
      )
  case object AmbiguousCall extends Complaint(Set("AmbiguousOverload"), "ambiguous reference to overloaded definition")
  case object Search extends Complaint(Set("MissingImplicitArgument"), "No given instance|Cannot prove that")
  case object Derivation
      extends Complaint(Set.empty, "could not find (Lazy )?implicit value|cannot reduce summonFrom|Failed to find an instance of")
  case object Lambda extends Complaint(Set("WrongNumberOfParameters"), "missing parameter type|wrong number of parameters")
  case object Bound extends Complaint(Set.empty, """inferred type arguments \[|no type parameters for""")
  case object Kind
      extends Complaint(
        Set.empty,
        """Type argument .* does not (have the same kind|conform to upper bound (AnyKind|\[))|.* takes \w+ type parameters?, expected"""
      )
  case object Assignment extends Complaint(Set("ReassignmentToVal"), "reassignment to val")
  case object Override
      extends Complaint(
        Set("OverridesNothing", "OverridesNothingButNameExists"),
        """\w+ \S+ overrides nothing|incompatible type in overriding|(?s:(error )?overriding .* has incompatible type)"""
      )
  case object Unimplemented extends Complaint(Set.empty, """class \S+ needs to be abstract|object creation impossible""")

  val all: List[Complaint] =
    List(Member, Name, Call, AmbiguousCall, Search, Derivation, Lambda, Bound, Kind, Assignment, Override, Unimplemented)
}
