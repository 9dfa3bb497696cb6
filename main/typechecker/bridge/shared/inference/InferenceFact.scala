package tutor
package inference

import tutor.code.Sort

/** The fields are described in facts/inference.ts. */
sealed abstract class InferenceFact(val kind: String) extends Data

final case class AskedTrace(trace: Trace) extends InferenceFact("answer")

final case class Finding(
    diagnostic: Int,
    cause: Cause,
    symptom: Symptom,
    subject: Typed,
    origin: Typed,
    trace: Trace,
    inferred: Option[String] = None,
    other: Option[Typed] = None,
    needed: Option[String] = None,
    typeArgument: Option[TypeArgument] = None,
    definition: Option[Untyped] = None,
    alternatives: List[String] = Nil,
    echoes: List[Int] = Nil
) extends InferenceFact("finding")

final case class Typed(span: Extent, `type`: Option[String], isPart: Boolean = false) extends Data

final case class TypeArgument(
    callee: String,
    name: String,
    index: Int,
    solutions: List[String],
    wanted: Option[String],
    offset: Option[Int]
) extends Data

final case class Untyped(name: String, sort: Sort, span: Extent, `type`: String, wanted: Option[String]) extends Data

final case class Trace(
    span: Extent,
    `type`: Option[String],
    reason: Reason,
    name: Option[String],
    signature: Option[String],
    written: Option[Extent],
    variables: List[TracedVariable],
    sources: List[Trace],
    isCut: Boolean
) extends Data

final case class TracedVariable(name: String, solution: Option[String], bounds: List[TracedBound], omitted: Int) extends Data

final case class TracedBound(side: Side, `type`: String, basis: Basis, isConverted: Boolean, span: Option[Extent], source: Option[Trace])
    extends Data

sealed abstract class Side(text: String) extends Label(text)
object Side {
  case object Lower extends Side("lower")
  case object Upper extends Side("upper")
  case object Exact extends Side("exact")
}

sealed abstract class Basis(text: String) extends Label(text)
object Basis {
  case object Argument extends Basis("argument")
  case object FunctionResult extends Basis("function-result")
  case object FunctionParameter extends Basis("function-parameter")
  case object Receiver extends Basis("receiver")
  case object Expected extends Basis("expected")
  case object Declaration extends Basis("declaration")
}

sealed abstract class Reason(text: String) extends Label(text)
object Reason {
  case object Literal extends Reason("literal")
  case object Written extends Reason("written")
  case object Definition extends Reason("definition")
  case object Parameter extends Reason("parameter")
  case object Pattern extends Reason("pattern")
  case object Branches extends Reason("branches")
  case object NoElse extends Reason("no-else")
  case object Function extends Reason("function")
  case object Tuple extends Reason("tuple")
  case object Member extends Reason("member")
  case object New extends Reason("new")
  case object Object extends Reason("object")
  case object EnumCase extends Reason("enum-case")
  case object Statement extends Reason("statement")
  case object This extends Reason("this")
  case object Interpolation extends Reason("interpolation")
  case object PrefixOperator extends Reason("prefix-operator")
  case object Jump extends Reason("jump")
  case object AnonymousClass extends Reason("anonymous-class")
  case object MethodValue extends Reason("method-value")
  case object Spread extends Reason("spread")
  case object WholePattern extends Reason("whole-pattern")
  case object AddedMember extends Reason("added-member")
  case object Other extends Reason("other")
}

sealed abstract class Cause(text: String) extends Label(text)
object Cause {
  case object MixedBranches extends Cause("branches-of-different-types")
  case object MixedArguments extends Cause("type-argument-widened")
  case object NoElse extends Cause("if-without-else")
  case object EnumWidened extends Cause("enum-case-widened")
  case object NoBound extends Cause("inferred-nothing")
  case object FixedEarly extends Cause("type-argument-fixed-early")
  case object NarrowVariable extends Cause("var-inferred-too-narrow")
  case object OnlyInBound extends Cause("type-parameter-only-in-bound")
  case object LeftOpen extends Cause("type-argument-left-open")
  case object NotYetSolved extends Cause("type-argument-not-yet-known")
  case object Overloaded extends Cause("overload-hides-expected-type")
}

sealed abstract class Symptom(text: String) extends Label(text)
object Symptom {
  case object Mismatch extends Symptom("mismatch")
  case object Member extends Symptom("member")
  case object Overload extends Symptom("overload")
  case object Bound extends Symptom("bound")
  case object Search extends Symptom("search")
  case object Lambda extends Symptom("lambda")
}
