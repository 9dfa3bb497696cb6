package tutor
package variance

/** One claim `found <: required`. The rules are described in facts/derivation.ts. */
final case class Derivation[T](
    found: T,
    required: T,
    holds: Boolean,
    rule: String,
    premises: List[Derivation[T]],
    argument: Option[Argument[T]]
) {
  def all: List[Derivation[T]] = this :: premises.flatMap(_.all)
}

/** The pair of type arguments that a premise compares. */
final case class Argument[T](index: Int, parameter: TypeParameter, found: T, required: T, isReversed: Boolean)

/** Explains a subtyping claim step by step. The compiler decides each step, and a rule is named only if it gives the same result. */
final class Deriver[T](types: TypeSystem[T]) {
  import types.{isAny, isNothing, isWildcard, shapeOf}

  private val deepest = 16
  private var stepsLeft = 150

  def derive(found: T, required: T): Derivation[T] = new Claim(found, required, 0).derivation

  private final class Claim(found: T, required: T, depth: Int) {
    private type Attempt = Option[Derivation[T]]
    private val holds = types.conforms(found, required)
    private val left = shapeOf(found)
    private val right = shapeOf(required)

    def derivation: Derivation[T] = {
      stepsLeft -= 1
      def composite = if (depth >= deepest || stepsLeft < 0) None else expanded.orElse(split).orElse(byName).orElse(byBound)
      trivial.orElse(composite).getOrElse(conclude("untraced", Nil))
    }

    private def conclude(rule: String, premises: List[Derivation[T]]) = Derivation(found, required, holds, rule, premises, None)
    private def premise(lower: T, upper: T) = new Claim(lower, upper, depth + 1).derivation
    private def axiom(rule: String, verdict: Boolean): Attempt = if (verdict == holds) Some(conclude(rule, Nil)) else None
    private def allOf(rule: String, premises: List[Derivation[T]]): Attempt =
      if (premises.forall(_.holds) == holds) Some(conclude(rule, premises)) else None
    private def via(rule: String, only: Derivation[T]): Attempt = allOf(rule, List(only))
    private def anyOf(rule: String, premises: List[Derivation[T]]): Attempt =
      if (premises.exists(_.holds) == holds) Some(conclude(rule, premises.find(_.holds).fold(premises)(List(_)))) else None

    private def trivial: Attempt =
      if (holds && areAlike(found, required)) axiom("same", true)
      else if (isNothing(found)) axiom("bottom", true)
      else if (isAny(required)) axiom("top", true)
      else if (types.named(found).exists(_.fullName == "scala.Null")) axiom("null", holds)
      else None

    private def expanded: Attempt = (left, right) match {
      case (Shape.Named(_, _, _, _, _, Meaning.Alias(expansion, _)), _) => via("found-alias", premise(expansion, required))
      case (_, Shape.Named(_, _, _, _, _, Meaning.Alias(expansion, _))) => via("required-alias", premise(found, expansion))
      case (_, Shape.Unsolved(_, upper)) => if (isAny(upper)) axiom("inferred", true) else via("inferred", premise(found, upper))
      case (Shape.Unsolved(lower, _), _) => if (isNothing(lower)) axiom("inferred", true) else via("inferred", premise(lower, required))
      case (_, Shape.Singleton(_))       => axiom("singleton", false)
      case (_, Shape.Union(_))           => None
      case (Shape.Singleton(wider), _)   => via("widen", premise(wider, required))
      case _                             => None
    }

    private def split: Attempt = (left, right) match {
      case (Shape.Union(parts), _)        => allOf("found-union", parts.map(premise(_, required)))
      case (_, Shape.Intersection(parts)) => allOf("required-intersection", parts.map(premise(found, _)))
      case (_, Shape.Union(parts))        => anyOf("required-union", parts.map(premise(found, _)))
      case (_, Shape.Refined(parent, _))  =>
        if (types.conforms(found, parent)) axiom("members", holds) else via("required-refinement", premise(found, parent))
      case (Shape.Intersection(parts), _) => anyOf("found-intersection", parts.map(premise(_, required)))
      case (Shape.Refined(parent, _), _)  => via("found-refinement", premise(parent, required))
      case _                              => None
    }

    private def byName: Attempt = (left, right) match {
      case (from: Shape.Named[T], to: Shape.Named[T]) if from.symbol == to.symbol =>
        (if (to.arguments.isEmpty) None else allOf("arguments", arguments(from, to)))
          .orElse(if (from.name != to.name) axiom("path", false) else None)
      case (Shape.Named(_, _, _, _, _, Meaning.Class()), to @ Shape.Named(_, _, _, _, _, Meaning.Class())) =>
        types.baseType(found, required) match {
          case None                            => axiom(if (types.baseType(required, found).isDefined) "wider" else "unrelated", false)
          case Some(_) if to.arguments.isEmpty => axiom("extends", true)
          case Some(base)                      => via("parent", premise(base, required))
        }
      case _ => None
    }

    private def byBound: Attempt = {
      val upper = left match {
        case Shape.Named(_, _, _, _, _, Meaning.Abstract(_, bound, _)) => Some(bound)
        case _                                                         => None
      }
      val lower = right match {
        case Shape.Named(_, _, _, _, _, Meaning.Abstract(bound, _, _)) => Some(bound)
        case _                                                         => None
      }
      def viaUpper = upper.filterNot(isAny).flatMap(bound => via("upper-bound", premise(bound, required)))
      def viaLower = lower.filterNot(isNothing).flatMap(bound => via("lower-bound", premise(found, bound)))
      if (lower.isDefined) viaLower.orElse(if (holds) viaUpper else axiom("required-abstract", false))
      else if (upper.isDefined) viaUpper.orElse(axiom("found-abstract", false))
      else None
    }

    private def arguments(from: Shape.Named[T], to: Shape.Named[T]): List[Derivation[T]] =
      to.parameters.zip(from.arguments.zip(to.arguments)).zipWithIndex.flatMap { case ((parameter, (actual, wanted)), index) =>
        val (actualLower, actualUpper) = rangeOf(actual)
        val (wantedLower, wantedUpper) = rangeOf(wanted)
        def compare(lower: T, upper: T, isReversed: Boolean) =
          premise(lower, upper).copy(argument = Some(Argument(index, parameter, actual, wanted, isReversed)))
        val asksUpper = parameter.sign >= 0
        val asksLower = parameter.sign <= 0 && !(asksUpper && isWildcard(wanted) && isNothing(wantedLower))
        val forward =
          if (asksUpper && !(asksLower && isWildcard(wanted) && isAny(wantedUpper))) List(compare(actualUpper, wantedUpper, false)) else Nil
        val isSettled = forward.exists(_.rule == "same") && !isWildcard(actual) && !isWildcard(wanted)
        forward ++ (if (asksLower && !isSettled) List(compare(wantedLower, actualLower, true)) else Nil)
      }
  }

  private def rangeOf(argument: T): (T, T) = shapeOf(argument) match {
    case Shape.Bounds(lower, upper) => (lower, upper)
    case _                          => (argument, argument)
  }

  /** Whether the two would be written alike. */
  private def areAlike(one: T, other: T): Boolean = one == other || ((shapeOf(one), shapeOf(other)) match {
    case (a: Shape.Named[T], b: Shape.Named[T]) =>
      a.symbol == b.symbol && a.name == b.name && a.arguments.corresponds(b.arguments)(areAlike)
    case (Shape.Bounds(a, b), Shape.Bounds(c, d))       => areAlike(a, c) && areAlike(b, d)
    case (Shape.Union(a), Shape.Union(b))               => a.corresponds(b)(areAlike)
    case (Shape.Intersection(a), Shape.Intersection(b)) => a.corresponds(b)(areAlike)
    case (Shape.Singleton(_), Shape.Singleton(_))       => types.show(one) == types.show(other)
    case (Shape.Other(), Shape.Other())                 => types.show(one) == types.show(other)
    case _                                              => false
  })
}
