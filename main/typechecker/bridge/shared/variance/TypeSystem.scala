package tutor
package variance

/** What the variance topic asks of a compiler. `T` is its type of types. */
trait TypeSystem[T] {
  def conforms(found: T, required: T): Boolean

  /** Looks through annotations, by-name and repeated parameters, and aliases that keep the name. */
  def shapeOf(tpe: T): Shape[T]

  /** `tpe` as an instance of the class `ancestor`, if it is one. */
  def baseType(tpe: T, ancestor: T): Option[T]

  def isUnchecked(tpe: T): Boolean
  def mentions(tpe: T, symbol: AnyRef): Boolean

  /** The compiler's own spelling. */
  def show(tpe: T): String
  def wildcardSign: String
  def intersectionSign: String

  final def named(tpe: T): Option[Shape.Named[T]] = shapeOf(tpe) match {
    case found: Shape.Named[T] => Some(found)
    case _                     => None
  }
  final def isWildcard(argument: T): Boolean = shapeOf(argument) match {
    case Shape.Bounds(_, _) => true
    case _                  => false
  }
  final def areEquivalent(one: T, other: T): Boolean = conforms(one, other) && conforms(other, one)

  final def isAny(tpe: T): Boolean = named(tpe).exists(_.fullName == "scala.Any")
  final def isNothing(tpe: T): Boolean = named(tpe).exists(_.fullName == "scala.Nothing")
}

/** `sign` is 1 if covariant, -1 if contravariant and 0 if invariant. */
final case class TypeParameter(name: String, sign: Int) {
  def variance: String = if (sign > 0) "covariant" else if (sign < 0) "contravariant" else "invariant"
}

sealed trait Shape[T]
object Shape {

  /** `name` includes the path of a path-dependent type. */
  final case class Named[T](
      symbol: AnyRef,
      name: String,
      fullName: String,
      parameters: List[TypeParameter],
      arguments: List[T],
      meaning: Meaning[T]
  ) extends Shape[T] {
    def isFunction: Boolean = arguments.nonEmpty && isNumbered("scala.Function")
    def isTuple: Boolean = arguments.lengthCompare(1) > 0 && isNumbered("scala.Tuple")
    def isStandard: Boolean = fullName.startsWith("scala.") || fullName.startsWith("java.")
    def form: String = if (isFunction) "function" else if (isTuple) "tuple" else "named"
    private def isNumbered(stem: String): Boolean = fullName.startsWith(stem) && fullName.drop(stem.length).forall(_.isDigit)
  }

  /** A wildcard argument, or the bounds of an abstract type. */
  final case class Bounds[T](lower: T, upper: T) extends Shape[T]

  /** A type argument that the compiler had yet to infer. */
  final case class Unsolved[T](lower: T, upper: T) extends Shape[T]
  final case class Union[T](parts: List[T]) extends Shape[T]
  final case class Intersection[T](parts: List[T]) extends Shape[T]
  final case class Singleton[T](underlying: T) extends Shape[T]
  final case class Refined[T](parent: T, members: List[Member[T]]) extends Shape[T]
  final case class Method[T](parameters: List[T], result: T) extends Shape[T]
  final case class Other[T]() extends Shape[T]

  final case class Member[T](name: String, info: T, isAlias: Boolean)
}

sealed trait Meaning[T]
object Meaning {
  final case class Class[T]() extends Meaning[T]

  /** `isExpanded`: the compiler looks through it when it checks positions. */
  final case class Alias[T](expansion: T, isExpanded: Boolean) extends Meaning[T]

  /** `isCaptured`: the compiler made it up, for a wildcard or a pattern. */
  final case class Abstract[T](lower: T, upper: T, isCaptured: Boolean) extends Meaning[T]
}
