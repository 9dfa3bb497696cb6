package tutor

import tutor.problems.{Defined, TypeOutline}

// The facts of the topic `implicits`. Their fields are described in facts/implicits.ts.

final case class SiteFact(
    kind: SiteKind,
    span: Extent,
    callee: Option[SiteCallee],
    parameters: List[SiteParameter],
    using: Boolean,
    goals: List[GoalFact],
    diagnostic: Option[Int],
    argumentError: Option[Int] = None,
    inlined: Boolean = false,
    field: Option[DerivedField] = None
) extends Data

final case class SiteCallee(name: String, standard: Boolean, sort: CalleeSort) extends Data

final case class DerivedField(name: String, owner: String, span: Option[Extent]) extends Data

final case class SiteParameter(name: String, contextBound: Boolean, hasDefault: Boolean) extends Data

final case class GoalFact(
    `type`: String,
    solved: Option[String] = None,
    from: Option[String] = None,
    member: Option[String] = None,
    hasMember: Boolean = false,
    outcome: GoalOutcome = GoalOutcome.Missing,
    candidates: List[CandidateFact] = Nil,
    nearMisses: List[NearMiss] = Nil,
    wanted: Option[TypeOutline] = None,
    typeParameter: Option[Defined] = None,
    evidence: Option[Evidence] = None,
    negated: Option[GoalFact] = None,
    noMirror: Option[NoMirror] = None
) extends Data

final case class NoMirror(subject: String, reason: NoMirrorReason, culprit: String, span: Option[Extent]) extends Data

final case class CandidateFact(
    name: String,
    signature: String,
    form: ImplicitForm,
    home: Option[String],
    span: Option[Extent],
    origin: CandidateOrigin,
    inheritedFrom: Option[String],
    standard: Boolean,
    fitsAny: Boolean,
    `macro`: Boolean,
    encloses: Boolean,
    outcome: CandidateOutcome = CandidateOutcome.Mismatch,
    lostBy: Option[Advantage] = None,
    needs: List[GoalFact] = Nil,
    cut: Boolean = false
) extends Data

final case class NearMiss(
    problem: NearMissProblem,
    name: String,
    signature: String,
    form: ImplicitForm,
    home: Option[String],
    span: Option[Extent],
    isParameter: Boolean,
    needsImport: Boolean = false,
    otherType: Option[String] = None,
    hiddenBy: Option[Extent] = None,
    starImport: Option[Extent] = None
) extends Data

sealed abstract class CalleeSort(text: String) extends Label(text)
object CalleeSort {
  case object Method extends CalleeSort("method")
  case object Extension extends CalleeSort("extension")
  case object ContextFunction extends CalleeSort("context-function")
}

sealed abstract class NoMirrorReason(text: String) extends Label(text)
object NoMirrorReason {
  case object NotACaseClass extends NoMirrorReason("not-a-case-class")
  case object NotSealed extends NoMirrorReason("not-sealed")
  case object NoSubclasses extends NoMirrorReason("no-subclasses")
  case object ContextBound extends NoMirrorReason("context-bound")
  case object SeveralLists extends NoMirrorReason("several-lists")
  case object ValueClass extends NoMirrorReason("value-class")
  case object NotAProduct extends NoMirrorReason("not-a-product")
  case object NotASum extends NoMirrorReason("not-a-sum")
}

sealed abstract class SiteKind(text: String) extends Label(text)
object SiteKind {
  case object Arguments extends SiteKind("arguments")
  case object Conversion extends SiteKind("conversion")
  case object Member extends SiteKind("member")
}

sealed abstract class GoalOutcome(text: String, val isFailure: Boolean) extends Label(text)
object GoalOutcome {
  case object Found extends GoalOutcome("found", false)
  case object Built extends GoalOutcome("built", false)
  case object Recursive extends GoalOutcome("recursive", false)
  case object Absent extends GoalOutcome("absent", false)
  case object OwnMember extends GoalOutcome("own-member", false)
  case object Missing extends GoalOutcome("missing", true)
  case object Ambiguous extends GoalOutcome("ambiguous", true)
  case object Diverged extends GoalOutcome("diverged", true)
  case object Present extends GoalOutcome("present", true)
  case object Unspecific extends GoalOutcome("unspecific", true)
}

sealed abstract class ImplicitForm(text: String) extends Label(text)
object ImplicitForm {
  case object Value extends ImplicitForm("value")
  case object Given extends ImplicitForm("given")
  case object Class extends ImplicitForm("class")
  case object Extension extends ImplicitForm("extension")
  case object Extensions extends ImplicitForm("extensions")
}

sealed abstract class CandidateOrigin(text: String) extends Label(text)
object CandidateOrigin {
  case object Local extends CandidateOrigin("local")
  case object Parameter extends CandidateOrigin("parameter")
  case object ContextBound extends CandidateOrigin("context-bound")
  case object Import extends CandidateOrigin("import")
  case object GivenCode extends CandidateOrigin("given-code")
  case object Predef extends CandidateOrigin("predef")
  case object Companion extends CandidateOrigin("companion")
  case object Prefix extends CandidateOrigin("prefix")
  case object Package extends CandidateOrigin("package")
}

sealed abstract class CandidateOutcome(text: String) extends Label(text)
object CandidateOutcome {
  case object Chosen extends CandidateOutcome("chosen")
  case object Tied extends CandidateOutcome("tied")
  case object Outranked extends CandidateOutcome("outranked")
  case object PassedOver extends CandidateOutcome("passed-over")
  case object Failed extends CandidateOutcome("failed")
  case object Mismatch extends CandidateOutcome("mismatch")
  case object Diverged extends CandidateOutcome("diverged")
}

/** The rule by which one candidate ranks above another. */
sealed abstract class Advantage(text: String) extends Label(text)
object Advantage {
  case object Scope extends Advantage("scope")
  case object Nesting extends Advantage("nesting")
  case object Subclass extends Advantage("subclass")
  case object Specific extends Advantage("specific")
  case object General extends Advantage("general")
  case object Rank extends Advantage("rank")
}

/** The lower its `rank`, the likelier a problem is to be the cause. */
sealed abstract class NearMissProblem(text: String, val rank: Int) extends Label(text)
object NearMissProblem {
  case object Beaten extends NearMissProblem("beaten", 0)
  case object Tied extends NearMissProblem("tied", 1)
  case object OtherResult extends NearMissProblem("other-result", 2)
  case object Later extends NearMissProblem("later", 3)
  case object Shadowed extends NearMissProblem("shadowed", 4)
  case object NotImported extends NearMissProblem("not-imported", 5)
  case object ExplicitParameters extends NearMissProblem("explicit-parameters", 6)
  case object NotImplicit extends NearMissProblem("not-implicit", 7)
  case object OutOfReach extends NearMissProblem("out-of-reach", 8)
  case object Bound extends NearMissProblem("bound", 9)
  case object WiderType extends NearMissProblem("wider-type", 10)
  case object NarrowerType extends NearMissProblem("narrower-type", 11)
  case object NoInstance extends NearMissProblem("no-instance", 12)
  case object OtherReceiver extends NearMissProblem("other-receiver", 13)
  case object TypeArgument extends NearMissProblem("type-argument", 14)
}
