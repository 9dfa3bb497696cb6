package tutor
package code

import tutor.variance.TypeSystem

/** The learner's code with what the typer found out about it, also where it has errors. `T` is the compiler's type of types. */
trait TypedCode[T] {
  def types: TypeSystem[T]
  def text: String
  def root: Code

  /** The widened type of an expression or a written type, or that of what a definition gives. It has no error, but may have unsolved parts. */
  def typeOf(code: Code): Option[T]

  /** The type that the typer expected there, if it expected one. */
  def expectedAt(code: Code): Option[T]

  /**
   * What a definition defines, or what a name, a selection or a `new` refers to. A value that is called gives its `apply`. Several are
   * overloads.
   */
  def referents(code: Code): List[Member[T]]

  /** Also counts the parameters that are written as `_`, which are not among the lambda's `parts`. */
  def parameterCountOf(lambda: Code): Int

  /** Whether the typer gave it up because of an error, in it or in something that it uses. */
  def hasFailed(code: Code): Boolean

  /** The members of that name, as seen from `owner`, private ones and plain constructor parameters included. */
  def membersOf(owner: T, name: String): List[Member[T]]

  /** Whether code at that place can select `name` from an `owner`, be it a member, an extension or the member of a conversion. */
  def offers(at: Code, owner: T, name: String): Boolean
  def memberNames(owner: T, isType: Boolean): List[String]
  def namesInScope(at: Code, isType: Boolean): List[String]

  /** The type of the package or object with the given full name. */
  protected def staticType(owner: String): Option[T]

  /** The class, type or type parameter that a type names. */
  def definitionOfType(tpe: T): Option[Member[T]]

  /** The name of each type parameter of a class or an alias, with the number of type parameters that it takes itself. */
  def typeParametersOf(tpe: T): List[(String, Int)]

  /** Whether it is the unknown type that matching on a generic class brings in. */
  def isRefinedByPattern(tpe: T): Boolean

  /** What an opaque type stands for inside the scope that defines it. */
  def behindOpaque(tpe: T): Option[T]

  /** The full names of the objects that hold a lesson's given code. */
  def givenOwners: List[String]

  /** From a class to its companion object's type, and the other way round. */
  def companionOf(tpe: T): Option[T]

  /** Every class and trait that it extends, nearest first, with their type arguments. */
  def ancestorsOf(tpe: T): List[T]

  /** The direct subclasses of a sealed type, each with wildcards for its type arguments. */
  def sealedChildrenOf(tpe: T): List[T]

  /** Whether a `found` may be passed for a `required` there, which includes widening a number and applying a conversion. */
  def isCompatible(at: Code, found: T, required: T): Boolean

  /** `constructor`'s class with other type arguments. */
  def withArguments(constructor: T, arguments: List[T]): T

  /** Every piece of the code, outermost first. */
  final lazy val allCode: List[Code] = root.all
  private lazy val definitionsByPoint: Map[Int, Code] = allCode.filter(_.isDefinition).reverse.map(each => each.point -> each).toMap

  /** The members of that name in the package or object with the given full name. */
  final def staticMembers(owner: String, name: String): List[Member[T]] = staticType(owner).toList.flatMap(membersOf(_, name))

  final def staticNames(owner: String): List[String] =
    staticType(owner).toList.flatMap(home => memberNames(home, isType = true) ++ memberNames(home, isType = false)).distinct

  /** If `code` calls a value, this returns the value's `apply` methods. Otherwise it returns `named`. */
  protected final def orApplyMethods(code: Code, named: List[Member[T]]): List[Member[T]] = {
    val isCalled = code.role == Role.Function && code.wholeCall.form == Form.Call
    named match {
      case List(only) if isCalled && only.signature.lists.isEmpty && only.sort != Sort.Constructor =>
        Some(membersOf(only.signature.result, "apply")).filter(_.nonEmpty).getOrElse(named)
      case _ => named
    }
  }

  final def allDefinitions: List[Code] = allCode.filter(_.isDefinition)
  final def definitionOf(member: Member[T]): Option[Code] = member.point.flatMap(definitionsByPoint.get)

  /** The code that a diagnostic is about: the outermost with just its span, or else the smallest around it. */
  final def codeAt(span: Extent, isWanted: Code => Boolean = _ => true): Option[Code] = {
    val around = allCode.filter(each => (each ne root) && each.span.contains(span) && isWanted(each))
    if (around.isEmpty) None else Some(around.minBy(_.span.length))
  }

  /** Scala 2.13 reports some errors of a value in an interpolated string on the whole string. This moves them back to the value. */
  final def atItsCause(error: Reported): Reported =
    if (!error.message.contains("; incompatible interpolation method")) error
    else {
      val values = codeAt(error.span).toList.flatMap(_.wholeCall.partsAs(Role.Argument))
      val failed = if (values.lengthCompare(1) == 0) values else values.filter(value => hasFailed(value) || typeOf(value).isEmpty)
      onlyOf(failed).fold(error)(only =>
        error.copy(place = error.place.map(_.copy(from = only.span.from, point = only.point, to = only.span.to)))
      )
    }

  /** False for the `map` of a `for`, and for other names that the parser supplies. */
  final def isSpelled(code: Code): Boolean = text.startsWith(code.name, code.point) || text.startsWith("`" + code.name, code.point)
}

/** A definition, of the learner's or of a library. `point` is where its name starts, if the snippet defines it. */
final class Member[T](
    val name: String,
    val sort: Sort,
    val owner: String,
    val access: Access,
    val isStandard: Boolean,
    val point: Option[Int],
    read: => Signature[T]
) {

  /** It is lazy because reading it may load a class. A class or an object gives its own type as the result. */
  lazy val signature: Signature[T] = read
  def isType: Boolean = sort == Sort.Class || sort == Sort.Trait || sort == Sort.Type || sort == Sort.TypeParameter
}

sealed abstract class Sort(text: String) extends Label(text)
object Sort {
  case object Val extends Sort("val")
  case object Var extends Sort("var")
  case object Def extends Sort("def")
  case object Parameter extends Sort("parameter")

  /** A parameter of a class that is neither a `val` nor a `var`. */
  case object ClassParameter extends Sort("class-parameter")
  case object Constructor extends Sort("constructor")
  case object Object extends Sort("object")
  case object Package extends Sort("package")
  case object Class extends Sort("class")
  case object Trait extends Sort("trait")
  case object Type extends Sort("type")
  case object TypeParameter extends Sort("type-parameter")
}

sealed abstract class Access(text: String) extends Label(text)
object Access {
  case object Public extends Access("public")
  case object Protected extends Access("protected")
  case object Private extends Access("private")
}

final case class Signature[T](typeParameters: List[String], lists: List[ParameterList[T]], result: T, isAbstract: Boolean)

/** `isContextual`: it is a `using` clause, and so implicit too. */
final case class ParameterList[T](parameters: List[Parameter[T]], isImplicit: Boolean, isContextual: Boolean) {

  /** Returns the parameter that takes `argument`, which stands at `position` in its list. */
  def parameterFor(argument: Code, position: Int): Option[Parameter[T]] =
    if (argument.form == Form.NamedArgument) parameters.find(_.name == argument.name)
    else parameters.lift(position).orElse(parameters.lastOption.filter(_.isRepeated))
}

/** `loose` has an unsolved type in place of each of the method's type parameters. A repeated or by-name parameter has the type of one value. */
final case class Parameter[T](name: String, declared: T, loose: T, hasDefault: Boolean, isRepeated: Boolean)
