package tutor
package inference

import tutor.problems.Describer
import tutor.variance.{Meaning, Shape}

/** Finds one type inside another, as the `Any` in `List[Any]`. */
private final class TypeParts[T](describe: Describer[T]) {
  import describe.{argumentsOf, isNamed, typed}
  import typed.types

  /** From the outside in: a generic type, and which of its arguments to enter. */
  type Path = List[(T, Int)]

  private val deepest = 5

  def isUnsolved(tpe: T): Boolean = types.shapeOf(tpe) match {
    case Shape.Unsolved(_, _) | Shape.Bounds(_, _) => true
    case _                                         => false
  }

  def isSolved(tpe: T): Boolean = find(tpe)(isUnsolved).isEmpty
  def isBottom(tpe: T): Boolean = types.isNothing(tpe) || isNamed(tpe, "scala.Null")
  def isEquivalent(one: T, other: T): Boolean =
    !isUnsolved(one) && !isUnsolved(other) && types.areEquivalent(one, other)

  /** Scala 3 may widen a union as it gives it a name, so a union also stands for a type above it. */
  def standsFor(tpe: T, part: T): Boolean = isEquivalent(tpe, part) || isUnion(tpe) && !isUnsolved(part) && types.conforms(tpe, part)

  def contains(tpe: T, part: T): Boolean = pathTo(tpe, part).isDefined
  def pathTo(tpe: T, part: T): Option[Path] = find(tpe)(standsFor(_, part)).map(_._1)

  def find(tpe: T, depth: Int = 0)(isWanted: T => Boolean): Option[(Path, T)] =
    if (isWanted(tpe)) Some((Nil, tpe))
    else if (depth >= deepest) None
    else
      firstOf(argumentsOf(tpe).zipWithIndex) { case (argument, index) =>
        find(argument, depth + 1)(isWanted).map { case (path, part) => ((tpe, index) :: path, part) }
      }

  def at(tpe: T, path: Path): Option[T] = path match {
    case Nil                    => Some(tpe)
    case (outer, index) :: rest => asInstanceOfClass(tpe, outer).flatMap(argumentsOf(_).lift(index)).flatMap(at(_, rest))
  }

  def replaced(tpe: T, part: T, by: T): T = pathTo(tpe, part).fold(tpe)(_.foldRight(by) { case ((outer, index), inner) =>
    typed.withArguments(outer, argumentsOf(outer).updated(index, inner))
  })

  /** None unless it is clear which part is meant. */
  def replacedIfSingle(tpe: T, part: T, by: T): Option[T] = {
    def count(inner: T, depth: Int): Int =
      if (standsFor(inner, part)) 1 else if (depth >= deepest) 0 else argumentsOf(inner).map(count(_, depth + 1)).sum
    if (count(tpe, 0) == 1) Some(replaced(tpe, part, by)) else None
  }

  /** The innermost parts of two types that keep the first from conforming to the second. */
  def clash(found: T, required: T, depth: Int = 0): (T, T) = {
    val pairs = asInstanceOfClass(found, required).filter(_ => depth < deepest).toList.flatMap(argumentsOf).zip(argumentsOf(required))
    val signs = describe.named(required).toList.flatMap(_.parameters).map(_.sign)
    val failing = pairs.zip(signs).collectFirst { case ((one, other), sign) if sign >= 0 && !types.conforms(one, other) => (one, other) }
    failing.fold((found, required)) { case (one, other) => clash(one, other, depth + 1) }
  }

  def asInstanceOfClass(tpe: T, ancestor: T): Option[T] =
    if (isClass(ancestor) && !isUnsolved(tpe) && !isBottom(tpe)) types.baseType(describe.expanded(tpe), describe.expanded(ancestor))
    else None

  def isClass(tpe: T): Boolean = describe.named(tpe).exists(_.meaning.isInstanceOf[Meaning.Class[T]])
  def haveSameClass(one: T, other: T): Boolean = isClass(one) && describe.named(one).map(_.symbol) == describe.named(other).map(_.symbol)

  /** A type that unrelated values have in common. */
  def isWide(tpe: T): Boolean = types.shapeOf(describe.expanded(tpe)) match {
    case Shape.Union(_)            => true
    case Shape.Intersection(parts) => parts.forall(isWide)
    case Shape.Refined(parent, _)  => isWide(parent)
    case named: Shape.Named[T]     => TypeParts.tops(named.fullName)
    case _                         => false
  }

  def isSmallerNumber(one: T, other: T): Boolean = {
    def rank(tpe: T) = TypeParts.numbers.indexWhere(isNamed(tpe, _))
    rank(one) >= 0 && rank(one) < rank(other)
  }

  def widened(tpe: T): T = types.shapeOf(tpe) match {
    case Shape.Singleton(wider) => wider
    case _                      => tpe
  }

  private def isUnion(tpe: T): Boolean = types.shapeOf(tpe) match {
    case Shape.Union(_) => true
    case _              => false
  }
}

private object TypeParts {
  val numbers: List[String] = List("Byte", "Short", "Int", "Long", "Float", "Double").map("scala." + _)
  val tops: Set[String] =
    Set("Any", "AnyVal", "AnyRef", "Matchable", "Equals", "Product", "Serializable").map("scala." + _) ++
      Set("lang.Object", "lang.Comparable", "lang.constant.Constable", "lang.constant.ConstantDesc", "io.Serializable").map("java." + _)
}
