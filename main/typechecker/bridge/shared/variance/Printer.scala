package tutor
package variance

import scala.collection.mutable

/** Spells types as a learner would. Names are simple, unless two in `context` would look alike. */
final class Printer[T](types: TypeSystem[T], context: List[T], unsolvedSign: String = "?") {
  private val deepest = 12
  private val printed = mutable.HashMap.empty[T, String]

  private val ambiguous: Set[String] =
    context.distinct.flatMap(namesIn(_, 0)).distinct.groupBy(_._1).filter(_._2.size > 1).keySet.toSet

  def apply(tpe: T): String = printed.getOrElseUpdate(tpe, print(tpe, 0))

  def nameOf(named: Shape.Named[T]): String =
    if (!ambiguous(named.name) && !isNamesake(named)) named.name
    else named.fullName.replaceFirst("^scala\\.(collection\\.(?=\\w+\\.)|(?=collection\\.))", "")

  /** Without an import, these names mean Scala's immutable collections. */
  private def isNamesake(named: Shape.Named[T]): Boolean =
    Set("List", "Map", "Set", "Seq")(named.name) && List("java.", "scala.collection.mutable.").exists(named.fullName.startsWith)

  private def namesIn(tpe: T, depth: Int): List[(String, String)] = if (depth > deepest) Nil
  else
    types.shapeOf(tpe) match {
      case named: Shape.Named[T]      => (named.name, named.fullName) :: named.arguments.flatMap(namesIn(_, depth + 1))
      case Shape.Bounds(lower, upper) => List(lower, upper).flatMap(namesIn(_, depth + 1))
      case Shape.Union(parts)         => parts.flatMap(namesIn(_, depth + 1))
      case Shape.Intersection(parts)  => parts.flatMap(namesIn(_, depth + 1))
      case _                          => Nil
    }

  private def print(tpe: T, depth: Int): String = {
    def inner(part: T) = print(part, depth + 1)
    def operand(part: T) = types.shapeOf(part) match {
      case named: Shape.Named[T] if named.isFunction => s"(${inner(part)})"
      case Shape.Union(_) | Shape.Bounds(_, _)       => s"(${inner(part)})"
      case _                                         => inner(part)
    }
    def bounded(sign: String, lower: T, upper: T) =
      sign + (if (types.isNothing(lower)) "" else " >: " + inner(lower)) + (if (types.isAny(upper)) "" else " <: " + inner(upper))

    if (depth > deepest) "..."
    else
      types.shapeOf(tpe) match {
        case named: Shape.Named[T] =>
          val arguments = named.arguments
          val hasWildcard = arguments.exists(types.isWildcard)
          if (arguments.isEmpty) nameOf(named)
          else if (named.isTuple && !hasWildcard) arguments.map(inner).mkString("(", ", ", ")")
          else if (named.isFunction && !hasWildcard) arguments.init match {
            case List(only) if !isTuple(only) => s"${operand(only)} => ${inner(arguments.last)}"
            case several                      => several.map(inner).mkString("(", ", ", ") => ") + inner(arguments.last)
          }
          else if (named.fullName == "scala.*:") s"${operand(arguments.head)} *: ${inner(arguments.last)}"
          else arguments.map(inner).mkString(nameOf(named) + "[", ", ", "]")
        case Shape.Bounds(lower, upper) => bounded(types.wildcardSign, lower, upper)
        case Shape.Unsolved(_, _)       => unsolvedSign
        case Shape.Union(parts)         => parts.map(operand).mkString(" | ")
        case Shape.Intersection(parts)  => parts.map(operand).mkString(s" ${types.intersectionSign} ")
        case _                          => types.show(tpe).replaceAll("\\s+", " ")
      }
  }

  private def isTuple(tpe: T): Boolean = types.named(tpe).exists(_.isTuple)
}
