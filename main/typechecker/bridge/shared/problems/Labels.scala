package tutor
package problems

// The fixed words of Problem.scala. Each is described in facts/problems.ts.

sealed abstract class TypeForm(text: String) extends Label(text)
object TypeForm {
  case object Class extends TypeForm("class")
  case object Object extends TypeForm("object")
  case object Function extends TypeForm("function")
  case object Tuple extends TypeForm("tuple")
  case object Parameter extends TypeForm("parameter")
  case object Abstract extends TypeForm("abstract")
  case object Captured extends TypeForm("captured")
  case object Refined extends TypeForm("refined")
  case object Union extends TypeForm("union")
  case object Intersection extends TypeForm("intersection")
  case object Singleton extends TypeForm("singleton")
  case object Wildcard extends TypeForm("wildcard")
  case object Unsolved extends TypeForm("unsolved")
  case object Other extends TypeForm("other")
}

sealed abstract class Relation(text: String) extends Label(text)
object Relation {
  case object ContentFits extends Relation("content-fits")
  case object FitsAsContent extends Relation("fits-as-content")
  case object ResultFits extends Relation("result-fits")
  case object FitsAsResult extends Relation("fits-as-result")
  case object InstanceFits extends Relation("instance-fits")
  case object ContentsFit extends Relation("contents-fit")
  case object Wider extends Relation("wider")
  case object FitsAsField extends Relation("fits-as-field")
  case object FitsUnderlying extends Relation("fits-underlying")
  case object UnderlyingFits extends Relation("underlying-fits")
}

sealed abstract class ExpectingPlace(text: String) extends Label(text)
object ExpectingPlace {
  case object Argument extends ExpectingPlace("argument")
  case object Declaration extends ExpectingPlace("declaration")
  case object Result extends ExpectingPlace("result")
  case object Assignment extends ExpectingPlace("assignment")
  case object Condition extends ExpectingPlace("condition")
  case object Ascription extends ExpectingPlace("ascription")
  case object LambdaResult extends ExpectingPlace("lambda-result")
  case object Generator extends ExpectingPlace("generator")
  case object Yield extends ExpectingPlace("yield")
  case object Pattern extends ExpectingPlace("pattern")
}

sealed abstract class StuckReason(text: String) extends Label(text)
object StuckReason {
  case object Abstract extends StuckReason("abstract")
  case object Wider extends StuckReason("wider")
  case object Overlaps extends StuckReason("overlaps")
  case object NoCase extends StuckReason("no-case")
}

sealed abstract class MemberPlace(text: String) extends Label(text)
object MemberPlace {
  case object Itself extends MemberPlace("itself")
  case object Content extends MemberPlace("content")
  case object Result extends MemberPlace("result")
  case object Companion extends MemberPlace("companion")
  case object Instance extends MemberPlace("instance")
  case object Subclass extends MemberPlace("subclass")
  case object Part extends MemberPlace("part")
  case object Underlying extends MemberPlace("underlying")
  case object ScalaCollection extends MemberPlace("scala-collection")
}

sealed abstract class NameUse(text: String) extends Label(text)
object NameUse {
  case object Plain extends NameUse("plain")
  case object Called extends NameUse("called")
  case object Assigned extends NameUse("assigned")
  case object Pattern extends NameUse("pattern")
  case object Signature extends NameUse("signature")
}

sealed abstract class NameScope(text: String) extends Label(text)
object NameScope {
  case object Object extends NameScope("object")
  case object Instance extends NameScope("instance")
  case object Method extends NameScope("method")
  case object Lambda extends NameScope("lambda")
  case object For extends NameScope("for")
  case object Case extends NameScope("case")
  case object Block extends NameScope("block")
}
