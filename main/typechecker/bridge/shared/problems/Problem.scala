package tutor
package problems

import tutor.code.{Access, Form, Sort}

/** What an error is about, as data. The fields are described in facts/problems.ts. */
sealed abstract class Problem(val kind: String) extends Data

final case class Mismatch(
    diagnostic: Int,
    found: TypeOutline,
    required: TypeOutline,
    value: Option[Expression],
    expectedBy: Option[Expectation],
    relations: List[Relation],
    swappedWith: Option[Extent],
    stuck: Option[StuckMatch],
    field: Option[String]
) extends Problem("mismatch")

final case class MissingMember(
    diagnostic: Int,
    name: String,
    nameSpan: Extent,
    use: Extent,
    isFor: Boolean,
    operand: Option[TypeOutline],
    update: Option[Update],
    receiver: TypeOutline,
    value: Option[Expression],
    nearby: List[NearbyMember],
    similar: Option[String],
    counterpart: Option[String],
    neighbour: Option[Neighbour]
) extends Problem("missing-member")

final case class UnknownName(
    diagnostic: Int,
    name: String,
    span: Extent,
    isType: Boolean,
    use: NameUse,
    namesake: Option[Defined],
    elsewhere: List[DefinedElsewhere],
    imports: List[String],
    similar: Option[SimilarName]
) extends Problem("unknown-name")

final case class BadCall(
    diagnostic: Int,
    span: Extent,
    callee: String,
    target: Option[Defined],
    isAmbiguous: Boolean,
    lists: List[List[Argument]],
    alternatives: List[Alternative]
) extends Problem("call")

final case class DiscardedResult(diagnostic: Int, name: String, receiver: TypeOutline, span: Extent, result: TypeOutline)
    extends Problem("discarded-result")

final case class OtherReceiver(diagnostic: Int, callee: String, value: Expression, receiver: TypeOutline, needed: TypeOutline)
    extends Problem("other-receiver")

final case class ParameterCount(diagnostic: Int, lambda: Expression, takes: Int, required: TypeOutline, expectedBy: Option[Expectation])
    extends Problem("parameter-count")

final case class Fields(diagnostic: Int, fields: List[Field]) extends Problem("fields")

final case class BrokenBound(diagnostic: Int, mismatch: Int) extends Problem("bound")

final case class WrongKind(diagnostic: Int, span: Extent, argument: TypeOutline, takes: Int, owner: String, parameter: String, wanted: Int)
    extends Problem("kind")

final case class BadAssignment(diagnostic: Int, span: Extent, target: Defined, isField: Boolean) extends Problem("assignment")

final case class BadOverride(
    diagnostic: Int,
    member: Defined,
    inherited: List[Defined],
    similar: Option[Defined],
    results: Option[List[TypeOutline]]
) extends Problem("override")

final case class Unimplemented(diagnostic: Int, name: String, span: Extent, missing: List[MissingDefinition])
    extends Problem("unimplemented")

final case class TypeOutline(
    text: String,
    form: TypeForm,
    name: String,
    fullName: String,
    arguments: List[TypeOutline],
    isStandard: Boolean,
    isContainer: Boolean,
    isIterable: Boolean,
    owner: Option[String],
    span: Option[Extent] = None
) extends Data

final case class Expression(
    form: Form,
    span: Extent,
    name: Option[String],
    nameSpan: Option[Extent],
    isFor: Boolean,
    definition: Option[Defined],
    source: Option[Expression],
    receiver: Option[Expression],
    receiverType: Option[TypeOutline],
    lastDefinition: Option[Defined]
) extends Data

final case class Defined(
    name: String,
    sort: Sort,
    owner: String,
    access: Access,
    isStandard: Boolean,
    signature: String,
    span: Option[Extent],
    typeSpan: Option[Extent],
    extent: Option[Extent]
) extends Data

final case class Expectation(
    place: ExpectingPlace,
    name: String,
    parameter: Option[String] = None,
    typeParameters: List[String] = Nil,
    span: Option[Extent] = None,
    call: Option[Extent] = None,
    receiver: Option[TypeOutline] = None,
    nameSpan: Option[Extent] = None,
    isConverted: Boolean = false,
    isRepeated: Boolean = false,
    isImplicit: Boolean = false
) extends Data

final case class StuckMatch(
    `type`: String,
    selector: TypeOutline,
    ruledOut: List[String],
    pattern: Option[TypeOutline],
    reason: StuckReason,
    patterns: List[String]
) extends Data

final case class Update(result: Option[TypeOutline], start: Option[Expression]) extends Data

final case class Neighbour(name: String, `type`: TypeOutline, names: Extent, count: Int, index: Int, ownIndex: Int) extends Data

final case class Field(owner: String, name: String, `type`: TypeOutline, span: Option[Extent]) extends Data

final case class NearbyMember(place: MemberPlace, owner: TypeOutline, definition: Option[Defined]) extends Data

final case class DefinedElsewhere(definition: Defined, scope: NameScope, holder: String) extends Data

final case class SimilarName(name: String, span: Option[Extent]) extends Data

final case class Argument(span: Extent, name: Option[String], `type`: Option[TypeOutline]) extends Data

final case class Alternative(
    signature: String,
    span: Option[Extent],
    listSizes: List[Int],
    isRepeated: Boolean,
    failure: Option[CallFailure]
) extends Data

sealed abstract class CallFailure(val kind: String) extends Data
object CallFailure {
  final case class TooFew(list: Int, missing: List[String]) extends CallFailure("too-few")
  final case class TooMany(list: Int, takes: Int) extends CallFailure("too-many")
  final case class NoSuchList(list: Int, result: TypeOutline) extends CallFailure("no-such-list")
  final case class NeedsUsing(list: Int, parameters: String) extends CallFailure("needs-using")
  final case class UnknownParameter(name: String, parameters: List[String]) extends CallFailure("unknown-parameter")
  final case class WrongType(list: Int, index: Int, parameter: String, found: TypeOutline, required: TypeOutline)
      extends CallFailure("wrong-type")
}

final case class MissingDefinition(declaration: Defined, attempt: Option[Defined]) extends Data
