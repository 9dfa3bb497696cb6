package tutor
package problems

import tutor.code.{Code, Form, Member, Parameter, ParameterList, Role, Sort, TypedCode}
import tutor.variance.{Meaning, Printer, Shape}

/** Turns the compiler's types and symbols, and the learner's code, into the parts of a `Problem`. */
final class Describer[T](val typed: TypedCode[T]) {
  import typed.types

  private val deepest = 4

  def outline(tpe: T): TypeOutline = outlines(List(tpe)).head

  /** Names are simple, unless two of these types would look alike. */
  def outlines(together: List[T]): List[TypeOutline] = {
    val print = new Printer(types, together)
    def of(tpe: T, depth: Int): TypeOutline = {
      def as(form: TypeForm, parts: List[T]) =
        TypeOutline(
          print(tpe),
          form,
          "",
          "",
          if (depth < deepest) parts.map(of(_, depth + 1)) else Nil,
          isStandard = false,
          isContainer = false,
          isIterable = false,
          None
        )
      types.shapeOf(expanded(tpe)) match {
        case named: Shape.Named[T] =>
          val form = formOf(named, expanded(tpe))
          val isIterable = depth < 2 && form == TypeForm.Class && iterates(tpe)
          as(form, named.arguments).copy(
            name = if (form == TypeForm.Parameter) named.name else print.nameOf(named),
            fullName = named.fullName,
            isStandard = named.isStandard,
            isContainer = depth < 2 && contentOf(tpe).isDefined && (isIterable || typed.membersOf(tpe, "flatMap").nonEmpty),
            isIterable = isIterable,
            owner =
              if (form == TypeForm.Parameter || form == TypeForm.Abstract) typed.definitionOfType(expanded(tpe)).map(_.owner) else None,
            span = if (named.isStandard) None else typed.definitionOfType(expanded(tpe)).flatMap(nameSpanOf)
          )
        case Shape.Union(parts)        => as(TypeForm.Union, parts)
        case Shape.Intersection(parts) => as(TypeForm.Intersection, parts)
        case Shape.Singleton(wider)    => as(TypeForm.Singleton, List(wider))
        case Shape.Bounds(_, _)        => as(TypeForm.Wildcard, Nil)
        case Shape.Unsolved(_, upper)  => as(TypeForm.Unsolved, if (types.isAny(upper)) Nil else List(upper))
        case _                         => as(TypeForm.Other, Nil)
      }
    }
    together.map(of(_, 0))
  }

  private def formOf(named: Shape.Named[T], tpe: T): TypeForm = named.meaning match {
    case _ if named.isFunction        => TypeForm.Function
    case _ if named.isTuple           => TypeForm.Tuple
    case Meaning.Abstract(_, _, true) => if (typed.isRefinedByPattern(tpe)) TypeForm.Refined else TypeForm.Captured
    case Meaning.Abstract(_, _, _)    =>
      if (typed.definitionOfType(tpe).exists(_.sort == Sort.TypeParameter)) TypeForm.Parameter else TypeForm.Abstract
    case _ => if (named.name.endsWith(".type")) TypeForm.Object else TypeForm.Class
  }

  /** Without any alias around it. */
  def expanded(tpe: T, depth: Int = 0): T = types.named(tpe).map(_.meaning) match {
    case Some(Meaning.Alias(expansion, _)) if depth < 20 => expanded(expansion, depth + 1)
    case _                                               => tpe
  }

  def named(tpe: T): Option[Shape.Named[T]] = types.named(expanded(tpe))

  def argumentsOf(tpe: T): List[T] = named(tpe).toList.flatMap(_.arguments)

  def isNamed(tpe: T, fullName: String): Boolean = named(tpe).exists(_.fullName == fullName)

  def isUnit(tpe: T): Boolean = isNamed(tpe, "scala.Unit")

  def isObject(tpe: T): Boolean = named(tpe).exists(_.name.endsWith(".type"))

  /** Like `offers`, but without the `+` that joins strings, which every type has. */
  def hasMember(at: Code, owner: T, name: String): Boolean =
    if (name == "+") typed.membersOf(owner, name).nonEmpty else typed.offers(at, owner, name)

  /** What a value of this type holds: the last type argument of a class, unless that is only half of each element, as in a `Map`. */
  def contentOf(tpe: T): Option[T] = for {
    shape <- named(tpe) if !shape.isFunction && !shape.isTuple && (shape.arguments.lengthCompare(1) == 0 || !iterates(tpe))
    last <- shape.arguments.lastOption
  } yield last

  /** Those of a case class that is not the standard library's. */
  def fieldsOf(tpe: T): List[Parameter[T]] =
    if (named(tpe).forall(_.isStandard)) Nil
    else {
      // `copy` has type parameters of its own, so each field's type is taken from the member of that name.
      val parameters = typed.membersOf(tpe, "copy").take(1).flatMap(_.signature.lists.take(1)).flatMap(_.parameters)
      for (each <- parameters; member <- typed.membersOf(tpe, each.name).take(1)) yield each.copy(declared = member.signature.result)
    }

  def resultOf(tpe: T): Option[T] = named(tpe).filter(_.isFunction).map(_.arguments.last)

  def operandOf(call: Code): Option[T] = onlyOf(call.partsAs(Role.Argument)).flatMap(typed.typeOf)

  /** What the method `name` of `receiver` gives for the one argument of `call`. */
  def operationResult(receiver: T, name: String, call: Code): Option[T] = for {
    operand <- operandOf(call)
    versions = typed.membersOf(receiver, name).map(_.signature).filter(_.typeParameters.isEmpty)
    fitting <- versions.find(_.lists.map(_.parameters.map(each => types.conforms(operand, each.declared))) == List(List(true)))
  } yield fitting.result

  /** The first of these traits is 2.12's, and the second that of later versions. */
  private def iterates(tpe: T): Boolean = (tpe :: typed.ancestorsOf(tpe)).flatMap(named).map(_.fullName).exists { name =>
    name == "scala.collection.GenTraversableOnce" || name == "scala.collection.IterableOnce" && !isOption(tpe) || name == "scala.Array"
  }

  private def isOption(tpe: T): Boolean = (tpe :: typed.ancestorsOf(tpe)).flatMap(named).exists(_.fullName == "scala.Option")

  /** An unsolved type conforms to anything, which says nothing of the learner's code. */
  def isKnown(tpe: T): Boolean = types.shapeOf(tpe) match {
    case Shape.Unsolved(_, _) | Shape.Bounds(_, _) => false
    case _                                         => !types.isNothing(tpe) && !types.isAny(tpe)
  }

  def expression(code: Code, depth: Int = 0): Expression = {
    val callee = code.callee
    val hasName = callee.name.nonEmpty
    val member = onlyOf(typed.referents(callee)).filter(_ => hasName)
    val source = member
      .filter(_ => depth < 2)
      .flatMap(typed.definitionOf)
      .filter(_.role != Role.Parameter)
      .flatMap(_.part(Role.Body))
      .map(resultOfBlock)
    val last = code.parts.lastOption.filter(each => code.form == Form.Block && each.isDefinition).flatMap(typed.referents(_).headOption)
    val nameSpan = Some(callee.nameSpan).filter(_ => hasName && typed.isSpelled(callee))
    Expression(
      code.form,
      code.span,
      Some(callee.name).filter(_ => hasName),
      nameSpan,
      isFor(callee),
      member.map(defined),
      source.map(expression(_, depth + 1)),
      callee.part(Role.Receiver).filter(each => depth == 0 && each.form == Form.Name).map(expression(_, depth + 1)),
      callee.part(Role.Receiver).filter(_ => depth < 2).flatMap(typed.typeOf).map(outline),
      last.map(defined)
    )
  }

  private def resultOfBlock(code: Code): Code = code.part(Role.Result).fold(code)(resultOfBlock)

  /** Whether it is the `map`, `flatMap`, `foreach` or `withFilter` that a `for` stands for. */
  def isFor(callee: Code): Boolean = callee.form == Form.Select && Describer.forMethods(callee.name) && !typed.isSpelled(callee)

  def defined(member: Member[T]): Defined = {
    val code = typed.definitionOf(member)
    Defined(
      member.name,
      member.sort,
      member.owner,
      member.access,
      member.isStandard,
      signature(member),
      nameSpanOf(member),
      code.flatMap(_.part(Role.Type)).map(_.span),
      code.map(_.span)
    )
  }

  private def nameSpanOf(member: Member[T]): Option[Extent] =
    member.point.map(point => Extent(point, point + member.name.length)).filter(at => typed.text.startsWith(member.name, at.from))

  /** Such as `map[B](f: A => B): List[B]`. A type or an object has only its name. */
  def signature(member: Member[T]): String =
    if (member.isType || member.sort == Sort.Object || member.sort == Sort.Package) member.name
    else {
      val signature = member.signature
      val typeParameters = if (signature.typeParameters.isEmpty) "" else signature.typeParameters.mkString("[", ", ", "]")
      val heading = typeParameters + signature.lists.filterNot(_.isImplicit).map(parameterList).mkString
      if (member.sort == Sort.Constructor) member.owner + heading else s"${member.name}$heading: ${text(signature.result)}"
    }

  def parameterList(list: ParameterList[T]): String = list.parameters.map(parameter).mkString("(", ", ", ")")

  /** Java's parameters have names that nobody wrote. */
  def parameter(each: Parameter[T]): String =
    (if (each.name.contains('$')) "" else each.name + ": ") + text(each.declared) + (if (each.isRepeated) "*" else "")

  def text(tpe: T): String = new Printer(types, List(tpe))(tpe)
}

private object Describer {
  val forMethods: Set[String] = Set("map", "flatMap", "foreach", "withFilter")
}
