package tutor
package variance

import scala.collection.mutable

/** Gathers the `Comparison`s of facts/variance.ts. */
final class Comparisons[T](types: TypeSystem[T]) {
  private val most = 200
  private val found = mutable.LinkedHashMap.empty[(Extent, String, Option[String]), Comparison]

  def facts: List[Comparison] = found.values.toList

  def mismatched(error: Reported, actual: T, required: T): Unit = types.shapeOf(required) match {
    case Shape.Unsolved(_, upper) => rejected("upper-bound", error.span, actual, upper, None, None, Some(error.key))
    case _                        => rejected("mismatch", error.span, actual, required, None, None, Some(error.key))
  }

  /** Adds nothing if `actual` conforms: then subtyping is not what went wrong. */
  def rejected(
      site: String,
      at: Extent,
      actual: T,
      required: T,
      name: Option[String],
      owner: Option[String],
      diagnostic: Option[Int] = None
  ): Unit =
    if (found.size < most && !types.conforms(actual, required))
      add(site, at, name, owner, diagnostic, new Deriver(types).derive(actual, required))

  def bounded(at: Extent, owner: String, parameter: String, argument: T, lower: T, upper: T): Unit =
    if (types.named(argument).exists(named => named.parameters.size == named.arguments.size)) {
      rejected("upper-bound", at, argument, upper, Some(parameter), Some(owner))
      rejected("lower-bound", at, lower, argument, Some(parameter), Some(owner))
    }

  /** Adds nothing unless `actual` conforms because of variance. */
  def accepted(at: Extent, actual: T, required: T, isStandardCall: Boolean): Unit =
    if (found.size < most && actual != required && mayVary(required) && types.conforms(actual, required)) {
      val derivation = new Deriver(types).derive(actual, required)
      if (isNotable(derivation, isStandardCall)) add("accepted", at, None, None, None, derivation)
    }

  private def mayVary(tpe: T): Boolean = types.named(tpe).forall(named => named.arguments.nonEmpty || named.meaning != Meaning.Class[T]())

  /** `Nil`, `None` and most calls of the standard library depend on variance too. They are left out, since there are too many of them. */
  private def isNotable(derivation: Derivation[T], isStandardCall: Boolean): Boolean = {
    def isOwn(tpe: T) = types.named(tpe).exists(!_.isStandard)
    def showsVariance(step: Derivation[T], constructor: T) =
      if (isStandardCall) step.rule == "extends" && isOwn(step.required)
      else if (step.rule == "bottom") isOwn(constructor)
      else
        step.rule == "extends" || step.rule == "parent" || step.rule == "top" || step.rule.endsWith(
          "-bound"
        ) || step.rule == "required-union" ||
        step.rule == "found-intersection"
    derivation.all.exists { step =>
      step.premises.exists { premise =>
        val varies = premise.argument.exists(argument =>
          if (types.isWildcard(argument.required)) !types.isAny(premise.required) else argument.parameter.sign != 0
        )
        varies && premise.all.exists(showsVariance(_, step.required))
      }
    }
  }

  private def add(
      site: String,
      at: Extent,
      name: Option[String],
      owner: Option[String],
      diagnostic: Option[Int],
      derivation: Derivation[T]
  ): Unit =
    found((at, site, name)) = Comparison(site, at, name, owner, diagnostic, ShownDerivation.from(types, derivation))
}
