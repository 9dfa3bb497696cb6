package tutor
package inference

import tutor.code.{Code, Form, Member, Role, Signature, Sort}
import tutor.problems.Describer

/** One step of a trace. It says why `code` has its type, and the code and the type arguments that the type was made from. */
private final case class TypeSource[T](
    code: Code,
    reason: Reason,
    from: List[Code] = Nil,
    variables: List[Variable[T]] = List.empty[Variable[T]],
    member: Option[Member[T]] = Option.empty[Member[T]],
    definition: Option[Code] = None,
    written: Option[Extent] = None
)

private final class Sources[T](describe: Describer[T], solver: Solver[T], parts: TypeParts[T], variables: Variables[T]) {
  import describe.typed
  import typed.types
  import variables.typeOf

  private val special = new SpecialForms(typed)

  def of(outer: Code): TypeSource[T] = {
    val code = Syntax.value(outer)
    special.reasonFor(code).fold(byForm(code))(TypeSource[T](code, _))
  }

  private def byForm(code: Code): TypeSource[T] = {
    def because(reason: Reason, from: List[Code]) = TypeSource[T](code, reason, from)
    code.form match {
      case Form.Literal                                => because(Reason.Literal, Nil)
      case Form.Ascription                             => TypeSource[T](code, Reason.Written, written = code.part(Role.Type).map(_.span))
      case Form.Value | Form.Method                    => defined(code, code)
      case Form.Name if bindsName(code)                => defined(code, code)
      case Form.If if Syntax.lacksElse(code)           => because(Reason.NoElse, Syntax.resultsOf(code))
      case _ if Syntax.isFunction(code)                => because(Reason.Function, Syntax.resultsOf(code))
      case Form.If | Form.Match | Form.Try             => because(Reason.Branches, Syntax.resultsOf(code))
      case Form.Block | Form.Assignment | Form.Loop    => because(Reason.Statement, Nil)
      case _ if isTuple(code)                          => because(Reason.Tuple, code.parts.map(Syntax.value))
      case _ if Syntax.isPlaceholder(code, typed.text) => placeholder(code)
      case Form.Name | Form.Select | Form.Call | Form.TypeCall => used(code)
      case _                                                   => because(Reason.Other, Nil)
    }
  }

  /** In a pattern, `Nil` and a name in backticks are compared with the value. */
  private def bindsName(name: Code): Boolean =
    name.isWithin(Role.Pattern) && (!name.name.headOption.exists(_.isUpper) && !typed.text.startsWith("`", name.span.from) ||
      solver.namedBy(name).forall(_.point.contains(name.point)))

  def isTuple(code: Code): Boolean =
    (code.form == Form.Other || code.form == Form.Call && code.part(Role.Function).isEmpty) && code.parts.lengthCompare(1) > 0 && typed.text
      .startsWith("(", code.span.from)

  /** What a method is called on. In `table(key)` that is the callee itself. */
  def receiverOf(callee: Code): Option[Code] = if (isAppliedValue(callee)) Some(callee) else callee.part(Role.Receiver)

  /** The receiver, if `pick` gives a part of the callee's signature that mentions a type parameter of the receiver's class. */
  def receiverBehind(callee: Code)(pick: Signature[T] => List[T]): Option[Code] = receiverOf(callee).filter { receiver =>
    val name = if (receiver eq callee) "apply" else callee.name
    val generic = typeOf(receiver)
      .map(describe.expanded(_))
      .filter(describe.argumentsOf(_).nonEmpty)
      .flatMap(typed.definitionOfType)
      .map(_.signature.result)
    generic.exists { own =>
      val parameters = describe.argumentsOf(own).flatMap(types.named).map(_.symbol)
      // An array has most of its methods from a conversion, which keeps the element type.
      val members = typed.membersOf(own, name).map(_.signature)
      if (members.nonEmpty) members.flatMap(pick).exists(tpe => parameters.exists(types.mentions(tpe, _)))
      else
        typed.referents(callee).flatMap(each => pick(each.signature)).exists { tpe =>
          typeOf(receiver).toList.flatMap(describe.argumentsOf).exists(element => parts.isWide(element) && parts.contains(tpe, element))
        }
    }
  }

  private def isAppliedValue(callee: Code): Boolean =
    callee.role == Role.Function && callee.wholeCall.form == Form.Call && callee.form != Form.New && solver
      .namedBy(callee)
      .exists(_.signature.lists.isEmpty)

  private def used(code: Code): TypeSource[T] = {
    val callee = code.callee
    val isApplied = (callee ne code) && isAppliedValue(callee)
    val named = solver.namedBy(callee)
    val member = if (isApplied) onlyOf(typed.referents(callee)) else named
    val definition = named.filterNot(_ => isApplied).flatMap(_.point).flatMap(definitionAt)
    val inferred = if ((callee eq code) && isAppliedValue(code)) Nil else variables.of(callee)
    val receiver = if ((callee eq code) && isAppliedValue(code)) None else receiverBehind(callee)(signature => List(signature.result))
    val call = TypeSource(code, Reason.Member, receiver.toList, inferred, member, written = variables.writtenArguments(callee))
    if (callee.form == Form.New) call.copy(reason = Reason.New)
    else if (member.exists(_.sort == Sort.Object)) call.copy(reason = Reason.Object)
    else if (member.exists(isWidenedEnumCase(code, _))) call.copy(reason = Reason.EnumCase)
    else if (member.exists(isUsedAsFunction(code, _))) TypeSource(code, Reason.MethodValue, member = member)
    else
      definition match {
        case Some(own) if inferred.isEmpty && receiver.isEmpty && call.written.isEmpty => defined(code, own).copy(member = member)
        case _ if member.isDefined || inferred.nonEmpty                                => call
        case _ if callee.name.endsWith("=") && isUnit(code)                            => call.copy(reason = Reason.Statement)
        case _ if isAdded(callee)                                                      => call.copy(reason = Reason.AddedMember)
        case _                                                                         => call.copy(reason = Reason.Other)
      }
  }

  private def isUnit(code: Code): Boolean = typeOf(code).exists(describe.isUnit)

  private def isAdded(callee: Code): Boolean =
    callee.form == Form.Select && callee.part(Role.Receiver).flatMap(typeOf).exists(typed.membersOf(_, callee.name).isEmpty)

  /** An extension method is left out, since its receiver fills one of its lists. */
  private def isUsedAsFunction(code: Code, member: Member[T]): Boolean = {
    val wanted = member.signature.lists.filterNot(_.isImplicit).count(_.parameters.nonEmpty)
    member.sort == Sort.Def && code.role != Role.Function && !isAdded(code.callee) && code.argumentLists.size < wanted &&
    typeOf(code).flatMap(types.named).exists(_.isFunction)
  }

  /** Only the `apply` and `copy` of an enum's case give a wider class than they declare. */
  private def isWidenedEnumCase(call: Code, member: Member[T]): Boolean =
    (member.name == "apply" || member.name == "copy") && typeOf(call).exists { tpe =>
      val declared = member.signature.result
      parts.isClass(declared) && !parts.haveSameClass(declared, tpe) && typed.sealedChildrenOf(tpe).exists(parts.haveSameClass(_, declared))
    }

  private lazy val binders: Map[Int, Code] =
    typed.allCode
      .filter(each => each.form == Form.Value || each.form == Form.Method || each.form == Form.Name && each.isWithin(Role.Pattern))
      .sortBy(_.isWithin(Role.Pattern))
      .map(each => each.point -> each)
      .toMap

  private def definitionAt(point: Int): Option[Code] = binders.get(point)

  private def defined(use: Code, definition: Code): TypeSource[T] = {
    val source = TypeSource[T](use, Reason.Other, definition = Some(definition))
    val typedPattern =
      (definition.parts ++ definition.parent).find(each => each.form == Form.Ascription && definition.isWithin(Role.Pattern))
    // Scala 2's parser turns `val (a, _) = pair` into a `val a` whose right-hand side is a match around that very pattern.
    val inPattern = definition
      .part(Role.Body)
      .filter(_.span.contains(definition.point))
      .flatMap(_.all.find(each => each.name == definition.name && each.isWithin(Role.Pattern)))
    typedPattern.getOrElse(definition).part(Role.Type) match {
      case _ if inPattern.isDefined                  => inPattern.fold(source)(matched(source, _))
      case Some(written)                             => source.copy(reason = Reason.Written, written = Some(written.span))
      case None if definition.isWithin(Role.Pattern) => matched(source, definition)
      case None if definition.role == Role.Parameter =>
        definition.parent.fold(source)(lambda => parameter(source, lambda, Some(lambda.partsAs(Role.Parameter).indexOf(definition))))
      case None => definition.part(Role.Body).fold(source)(body => source.copy(reason = Reason.Definition, from = List(Syntax.value(body))))
    }
  }

  private def matched(source: TypeSource[T], name: Code): TypeSource[T] = {
    val holder = name.ancestors.find(outer => outer.part(Role.Pattern).isDefined)
    val cases = holder.map(each => each.parent.filter(_.form == Form.Match).getOrElse(each))
    val value =
      cases.toList.flatMap(each => if (each.form == Form.Other) each.partsAs(Role.Body) else each.partsAs(Role.Selector)).map(Syntax.value)
    // The parser gives the function of a `for` a selector of its own, around the whole rest.
    val written = value.filterNot(_.span.contains(name.span))
    val function = cases
      .filter(_ => written.isEmpty)
      .map(each => each.parent.filter(outer => outer.form == Form.Lambda && outer.span == each.span).getOrElse(each))
    function.fold(source.copy(from = written))(parameter(source, _, None)).copy(reason = Reason.Pattern)
  }

  private def placeholder(code: Code): TypeSource[T] = {
    val source = TypeSource[T](code, Reason.Other)
    code.ancestors.find(_.form == Form.Lambda).fold(source) { lambda =>
      val own =
        lambda.all.filter(each => Syntax.isPlaceholder(each, typed.text) && each.ancestors.find(_.form == Form.Lambda).contains(lambda))
      parameter(source, lambda, Some(own.sortBy(_.span.from).indexOf(code)))
    }
  }

  /** A function's parameter has its type from the function type that is expected. Without a position, any of its parameters may be meant. */
  private def parameter(source: TypeSource[T], function: Code, position: Option[Int]): TypeSource[T] = {
    def parameterTypes(formal: T) = {
      val all = describe.argumentsOf(formal).dropRight(1)
      position.flatMap(all.lift).fold(all)(List(_))
    }
    Syntax.calleeTaking(function).fold(source.copy(reason = Reason.Parameter)) { callee =>
      val inferred = variables.of(callee).filter { each =>
        variables.passedTo(callee, each.call).filter(_.code eq function).flatMap(passed => parameterTypes(passed.formal)).exists(each.isIn)
      }
      val receiver = receiverBehind(callee)(formalsFor(Syntax.whole(function), _).flatMap(parameterTypes))
      source.copy(reason = Reason.Parameter, from = receiver.map(withoutGuards).toList, variables = inferred)
    }
  }

  /** The guards and patterns of a `for` change no element's type. */
  private def withoutGuards(source: Code): Code =
    source.callee
      .part(Role.Receiver)
      .filter(_ => source.callee.name == "withFilter" && describe.isFor(source.callee))
      .fold(source)(withoutGuards)

  /** The declared type of the parameter that an argument fills, if the signature has one. */
  def formalsFor(argument: Code, signature: Signature[T]): List[T] = for {
    call <- argument.parent.toList
    list <- signature.lists.filterNot(_.isImplicit).lift(call.argumentLists.size - 1).toList
    parameter <- list.parameterFor(argument, call.partsAs(Role.Argument).indexOf(argument))
  } yield parameter.declared
}
