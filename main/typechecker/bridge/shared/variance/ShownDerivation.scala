package tutor
package variance

/** A `Derivation` with its types spelled out, which any topic may send. Its schema is in facts/derivation.ts. */
final case class ShownDerivation(
    found: ShownType,
    required: ShownType,
    holds: Boolean,
    rule: String,
    premises: List[ShownDerivation],
    argument: Option[ArgumentPair]
) extends Data

final case class ShownType(text: String, name: Option[String], form: Option[String], captured: Option[Boolean]) extends Data

final case class ArgumentPair(
    index: Int,
    parameter: String,
    variance: String,
    found: String,
    required: String,
    reversed: Boolean,
    wildcard: Option[String]
) extends Data

object ShownDerivation {

  /** Why `found` is, or is not, a subtype of `required`. */
  def of[T](types: TypeSystem[T], found: T, required: T): ShownDerivation = from(types, new Deriver(types).derive(found, required))

  def from[T](types: TypeSystem[T], derivation: Derivation[T]): ShownDerivation = {
    // In a claim, `?` would be read as a wildcard.
    val print = new Printer(types, derivation.all.flatMap(step => List(step.found, step.required)), unsolvedSign = "…")
    def side(tpe: T): ShownType = {
      val named = types.named(tpe)
      val isCaptured = named.map(_.meaning).collect { case Meaning.Abstract(_, _, true) => true }
      ShownType(print(tpe), named.map(print.nameOf), named.map(_.form), isCaptured)
    }
    def pair(argument: Argument[T]): ArgumentPair = {
      val wildcard =
        if (types.isWildcard(argument.required)) Some("required") else if (types.isWildcard(argument.found)) Some("found") else None
      ArgumentPair(
        argument.index,
        argument.parameter.name,
        argument.parameter.variance,
        print(argument.found),
        print(argument.required),
        argument.isReversed,
        wildcard
      )
    }
    def show(step: Derivation[T]): ShownDerivation =
      ShownDerivation(side(step.found), side(step.required), step.holds, step.rule, step.premises.map(show), step.argument.map(pair))
    show(derivation)
  }
}
