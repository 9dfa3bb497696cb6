package tutor

/** A shorthand. The fields of these classes are described in facts/desugaring.ts. */
sealed abstract class Sugar(val kind: String) extends Data {
  def span: Extent
}

object Sugar {
  final case class Statement(span: Extent) extends Sugar("statement")
  final case class For(span: Extent, clauses: List[ForClause], body: Extent, yields: Boolean, tuplesDefinitions: Boolean)
      extends Sugar("for")
  final case class Infix(span: Extent, operator: Extent) extends Sugar("infix")
  final case class Prefix(span: Extent, operator: Extent) extends Sugar("prefix")
  final case class Postfix(span: Extent, operator: Extent) extends Sugar("postfix")
  final case class Placeholders(span: Extent, holes: List[Int]) extends Sugar("placeholders")
  final case class Apply(span: Extent, parameters: Option[List[String]] = None, types: Option[List[String]] = None) extends Sugar("apply")
  final case class TypeArguments(span: Extent, parameters: List[String], types: List[String]) extends Sugar("typeArguments")
  final case class Creation(span: Extent) extends Sugar("creation")
  final case class Assignment(span: Extent, through: String) extends Sugar("assignment")
  final case class ByName(span: Extent, method: String, parameter: String) extends Sugar("byName")
  final case class Arguments(span: Extent, method: String, parameters: List[CallParameter]) extends Sugar("arguments")
  final case class Eta(span: Extent, method: String, lists: List[List[LambdaParameter]], evaluatesFirst: Boolean) extends Sugar("eta")
  final case class Sam(span: Extent, `type`: String, method: String) extends Sugar("sam")
  final case class Untupling(span: Extent) extends Sugar("untupling")
  final case class Procedure(span: Extent) extends Sugar("procedure")
  final case class Discard(span: Extent, `type`: String) extends Sugar("discard")

  final case class ForClause(kind: String, pattern: Option[Extent], value: Extent, filters: Boolean) extends Data
  final case class CallParameter(name: String, defaulted: Boolean, default: Option[Extent]) extends Data
  final case class LambdaParameter(name: String, `type`: String) extends Data
}
