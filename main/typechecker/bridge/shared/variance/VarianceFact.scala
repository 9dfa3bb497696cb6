package tutor
package variance

/** The fields of these classes are described in facts/variance.ts. */
sealed abstract class VarianceFact(val kind: String) extends Data

final case class Comparison(
    site: String,
    span: Extent,
    name: Option[String],
    owner: Option[String],
    diagnostic: Option[Int],
    derivation: ShownDerivation,
    repeats: List[Int] = Nil
) extends VarianceFact("comparison")

final case class ParameterUse(
    owner: String,
    name: String,
    declared: String,
    span: Extent,
    inherited: Boolean,
    occurrences: List[Occurrence]
) extends VarianceFact("parameter")

final case class Occurrence(
    span: Extent,
    exact: Boolean,
    member: Extent,
    exempt: Option[String],
    links: List[ShownLink],
    diagnostics: List[Int] = Nil
) extends Data

final case class ShownLink(kind: String, effect: String, name: String, owner: String, `type`: String) extends Data
