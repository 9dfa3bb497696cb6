package tutor
package problems

import tutor.code.{Code, Form, Member, Parameter, Role, Sort}

/** A mismatch: what was written, what asks for another type, and how the two types stand to each other. */
private final class MismatchProblems[T](describe: Describer[T], details: ErrorDetails[T]) {
  import describe.typed
  import typed.types

  def of(error: Reported, found: T, required: T): Mismatch = {
    val code = if (describe.isUnit(found)) givingUnit(error, found) else valueAt(error, found)
    code.flatMap(value => sumAround(value, required).orElse(callAround(value))) match {
      case Some((sum, number, expected)) => about(error, Some(sum), number, expected)
      case None                          => about(error, code, found, required)
    }
  }

  /** Scala 2 sets aside each version of `/` whose result is not what is expected, and then says that no version takes the operand. */
  def ofResult(error: Reported): Option[Mismatch] = for {
    selection <- typed.allCode.find(code => code.form == Form.Select && code.point == error.point && code.role == Role.Function)
    call = selection.wholeCall
    receiver <- selection.part(Role.Receiver).flatMap(typed.typeOf)
    result <- describe.operationResult(receiver, selection.name, call)
    expected <- typed.expectedAt(call) if !typed.isCompatible(call, result, expected)
  } yield about(error, Some(call), result, expected)

  /** The error stands on the lambda, or on Scala 2 on one of its parameters. */
  def parameterCount(error: Reported): Option[ParameterCount] = for {
    lambda <- typed.allCode.reverse.find { code =>
      def isOnIt = code.span == error.span || error.span.length == 0 && error.point == code.point
      def isOnPlaceholder =
        code.part(Role.Parameter).isEmpty && code.span.contains(error.span) && error.message.contains("expanded function")
      code.form == Form.Lambda && (isOnIt || isOnPlaceholder || code.partsAs(Role.Parameter).exists(_.span.contains(error.span)))
    }
    required <- typed.expectedAt(lambda)
    function <- describe.named(required) if function.isFunction
    takes = typed.parameterCountOf(lambda) if takes != function.arguments.size - 1
  } yield ParameterCount(error.key, describe.expression(lambda), takes, describe.outline(required), expectation(lambda))

  private def about(error: Reported, code: Option[Code], found: T, required: T): Mismatch = {
    val both = describe.outlines(List(found, required))
    val stuck = details.stuckMatchIn(required, describe).orElse(details.stuckMatchIn(found, describe))
    // A method that is passed for a function is called by a lambda that has no text of its own.
    val passed = code.filter(each => isMethod(each) && describe.resultOf(found).isEmpty)
    val value = passed.map(method => describe.expression(method).copy(form = Form.Call, span = Extent(method.span.from, method.span.from)))
    val expectedBy = passed.fold(code.flatMap(expectation))(lambdaResult)
    Mismatch(
      error.key,
      both.head,
      both.last,
      value.orElse(code.map(describe.expression(_))),
      expectedBy,
      relations(found, required),
      code.flatMap(swapped),
      stuck,
      onlyField(found).filter(field => describe.isKnown(field.declared) && types.conforms(field.declared, required)).map(_.name)
    )
  }

  private def onlyField(tpe: T): Option[Parameter[T]] = onlyOf(describe.fieldsOf(tpe))

  private def isMethod(code: Code): Boolean =
    (code.form == Form.Name || code.form == Form.Select) && Some(typed.referents(code)).exists { all =>
      all.nonEmpty && all.forall(_.signature.lists.exists(list => !list.isImplicit && list.parameters.nonEmpty))
    }

  /**
   * Where a sum of numbers is not what is expected, but a `String` could be converted to it, both compilers take the `+` that joins
   * strings, and blame an operand. This gives the sum, its type and the type that is expected of it.
   */
  private def sumAround(operand: Code, required: T): Option[(Code, T, T)] = for {
    sum <- operand.ancestors.take(2).find(each => each.form == Form.Call && each.callee.name == "+")
    if describe.named(required).forall(_.fullName == "java.lang.String")
    left <- sum.callee.part(Role.Receiver).flatMap(typed.typeOf)
    if typed.membersOf(left, "+").lengthCompare(1) > 0 && typed.membersOf(left, "toDouble").nonEmpty
    expected <- typed.expectedAt(sum) if !types.conforms(left, expected)
  } yield (sum, left, expected)

  /** Where only another version of the method has the result that is expected, the compiler takes that one, and blames the argument. */
  private def callAround(argument: Code): Option[(Code, T, T)] = for {
    call <- argument.parent if argument.role == Role.Argument && call.form == Form.Call
    versions = typed.referents(call.callee).map(_.signature).filter(_.typeParameters.isEmpty) if versions.lengthCompare(1) > 0
    passed = call.partsAs(Role.Argument)
    fitting = versions.filter { version =>
      version.lists.map(_.parameters.size) == List(passed.size) && version.lists.head.parameters.zip(passed).forall {
        case (parameter, value) => typed.typeOf(value).exists(typed.isCompatible(value, _, parameter.declared))
      }
    }
    only <- onlyOf(fitting)
    expected <- typed.expectedAt(call) if !typed.isCompatible(call, only.result, expected)
  } yield (call, only.result, expected)

  private def valueAt(error: Reported, found: T): Option[Code] = codeOf(error).map { code =>
    // Scala 2 gives the later generators of a `for` the place of their first method alone.
    if (code.role == Role.Function && describe.isFor(code)) code.wholeCall
    // A lambda that is written with `_` has the same place as its body.
    else if (code.form == Form.Lambda && describe.resultOf(found).isEmpty) code.part(Role.Body).getOrElse(code)
    else code
  }

  /** Scala 2.12 gives a `for` only a point, which also lies in the function that the `for` calls. */
  private def codeOf(error: Reported): Option[Code] = typed.allCode
    .find(code => error.span.length == 0 && code.form == Form.Call && code.point == error.point && describe.isFor(code.callee))
    .orElse(typed.codeAt(error.span, !_.isDefinition))

  /** The `()` that stands for a missing `else`, or ends a block of definitions, has no text of its own. */
  private def givingUnit(error: Reported, unit: T): Option[Code] = {
    def endsInNothing(code: Code) =
      code.form == Form.If && code.partsAs(Role.Branch).lengthCompare(2) < 0 || code.form == Form.Block && code.part(Role.Result).isEmpty
    val exact = valueAt(error, unit).filter(code => code.span == error.span && error.span.length > 0)
    exact.orElse(
      typed.codeAt(
        error.span,
        code => endsInNothing(code) || code.form == Form.Loop || code.form == Form.Case && code.part(Role.Body).isEmpty
      )
    )
  }

  private def relations(found: T, required: T): List[Relation] = {
    def fits(lower: Option[T], upper: Option[T]) =
      lower.exists(one => upper.exists(other => describe.isKnown(one) && types.conforms(one, other)))
    val (inFound, inRequired) = (describe.contentOf(found), describe.contentOf(required))
    val instance = typed.companionOf(found).filter(_ => describe.isObject(found))
    List[(Relation, Boolean)](
      Relation.ContentFits -> fits(inFound, Some(required)),
      // Any container would fit into a container of `Any`, but that is not what was meant.
      Relation.FitsAsContent -> fits(Some(found), inRequired.filter(content => inFound.isEmpty || describe.contentOf(content).isDefined)),
      Relation.ResultFits -> fits(describe.resultOf(found), Some(required)),
      Relation.FitsAsResult -> fits(Some(found), describe.resultOf(required)),
      Relation.InstanceFits -> instance.exists(cls => types.baseType(cls, describe.expanded(required)).isDefined),
      Relation.ContentsFit -> fits(inFound, inRequired),
      Relation.Wider -> fits(Some(required), Some(found)),
      Relation.FitsAsField -> fits(Some(found), onlyField(required).map(_.declared).filter(describe.isKnown)),
      Relation.FitsUnderlying -> fits(Some(found), typed.behindOpaque(required)),
      Relation.UnderlyingFits -> fits(typed.behindOpaque(found), Some(required))
    ).collect { case (relation, true) => relation }
  }

  /** The expected type comes down through blocks and branches, so the search goes up through them. */
  private def expectation(code: Code): Option[Expectation] =
    if (code.isWithin(Role.Pattern)) Some(Expectation(ExpectingPlace.Pattern, ""))
    else
      code.parent.flatMap { outer =>
        def declared(place: ExpectingPlace, definition: Code) =
          definition.part(Role.Type).map(written => Expectation(place, definition.name, span = Some(written.span)))
        (outer.form, code.role) match {
          case (Form.Loop, Role.Condition)                                    => Some(Expectation(ExpectingPlace.Condition, "while"))
          case (_, Role.Condition)                                            => Some(Expectation(ExpectingPlace.Condition, "if"))
          case (Form.Match, Role.Branch) if outer.part(Role.Selector).isEmpty => lambdaResult(outer)
          case (_, Role.Result | Role.Branch) | (Form.Case | Form.Try | Form.NamedArgument, Role.Body) => expectation(outer)
          case (Form.Call, Role.Argument)                                                              => argument(code, outer)
          case (Form.Value, Role.Body)      => declared(ExpectingPlace.Declaration, outer)
          case (Form.Method, Role.Body)     => declared(ExpectingPlace.Result, outer)
          case (Form.Return, Role.Body)     => outer.ancestors.find(_.form == Form.Method).flatMap(declared(ExpectingPlace.Result, _))
          case (Form.Ascription, Role.Body) => declared(ExpectingPlace.Ascription, outer)
          case (Form.Lambda, Role.Body)     => lambdaResult(outer)
          case (Form.Assignment, Role.Body) =>
            for (target <- outer.part(Role.Target) if target.name.nonEmpty) yield {
              val definition = typed.referents(target).headOption.map(describe.defined)
              Expectation(ExpectingPlace.Assignment, target.name, span = definition.flatMap(each => each.typeSpan.orElse(each.span)))
            }
          case _ => None
        }
      }

  private def lambdaResult(lambda: Code): Option[Expectation] = {
    val whole = (lambda :: lambda.ancestors).find(_.role != Role.Result).getOrElse(lambda)
    whole.parent.filter(call => whole.role == Role.Argument && describe.isFor(call.callee)) match {
      case Some(call) =>
        val source = call.callee.part(Role.Receiver)
        call.callee.name match {
          case "withFilter" => Some(Expectation(ExpectingPlace.Condition, "if"))
          case name         =>
            val place = if (name == "flatMap") ExpectingPlace.Generator else ExpectingPlace.Yield
            val first = source.map(withoutGuards)
            Some(Expectation(place, name, span = first.map(_.span), receiver = first.flatMap(typed.typeOf).map(describe.outline)))
        }
      case None =>
        // After a generator with a pattern, the cases are the body of the function that the `for` makes.
        def isOfFor(outer: Expectation) =
          lambda.form == Form.Match && (outer.place == ExpectingPlace.Generator || outer.place == ExpectingPlace.Yield)
        expectation(whole).map(outer => if (isOfFor(outer)) outer else outer.copy(place = ExpectingPlace.LambdaResult))
    }
  }

  private def withoutGuards(source: Code): Code =
    if (source.form == Form.Call && source.callee.name == "withFilter") source.callee.part(Role.Receiver).fold(source)(withoutGuards)
    else source

  private def argument(value: Code, call: Code): Option[Expectation] = {
    val callee = call.callee
    val target = onlyOf(typed.referents(callee))
    val parameter = target.flatMap(parameterFor(value, call, _))
    val definition = for {
      member <- target
      code <- typed.definitionOf(member).orElse(classOf(member))
      wanted <- parameter
      written <- code.parts.find(each => each.form == Form.Value && each.name == wanted.name).flatMap(_.part(Role.Type))
    } yield written.span
    val typeParameters =
      for (member <- target.toList; wanted <- parameter.toList; name <- typeParametersOf(member) if mentions(wanted.declared, name))
        yield name
    val receiverType = callee.part(Role.Receiver).flatMap(typed.typeOf)
    val (receiver, isConverted) = (receiverType.map(describe.outline), receiverType.exists(typed.membersOf(_, callee.name).isEmpty))
    val isImplicit = target
      .flatMap(CallProblems.listFor(call, _))
      .exists(list => list.isImplicit && !CallProblems.saysUsing(typed.text, call.partsAs(Role.Argument)))
    // Java's parameters, and those of a function value, have names that nobody wrote.
    val isNamed = (name: String) =>
      !name.contains('$') && !target.exists(member => member.isStandard && member.owner.startsWith("Function"))
    Some(
      Expectation(
        ExpectingPlace.Argument,
        callee.name,
        parameter.map(_.name).filter(isNamed),
        typeParameters,
        definition,
        Some(call.wholeCall.span),
        receiver,
        Some(callee.nameSpan).filter(_ => typed.isSpelled(callee)),
        isConverted,
        parameter.exists(_.isRepeated),
        isImplicit
      )
    )
      .filter(_ => callee.name.nonEmpty && (callee.form == Form.New || typed.isSpelled(callee)))
  }

  private def typeParametersOf(member: Member[T]): List[String] =
    if (member.sort == Sort.Constructor) typed.typeParametersOf(member.signature.result).map(_._1) else member.signature.typeParameters

  /** A constructor's parameters, and those of a case class's `apply`, are written in the class. */
  private def classOf(member: Member[T]): Option[Code] =
    if (member.sort == Sort.Constructor || member.name == "apply")
      typed.allDefinitions.find(each => each.form == Form.Class && each.name == member.owner)
    else None

  private def mentions(tpe: T, name: String): Boolean =
    describe.text(tpe) == name || types.named(tpe).exists(_.arguments.exists(mentions(_, name)))

  private def parameterFor(value: Code, call: Code, target: Member[T]): Option[Parameter[T]] =
    CallProblems.listFor(call, target).flatMap(_.parameterFor(value, call.partsAs(Role.Argument).indexOf(value)))

  /** Another argument of the call, if each of the two fits only the other's parameter. */
  private def swapped(value: Code): Option[Extent] = for {
    call <- value.parent if value.role == Role.Argument
    target <- onlyOf(typed.referents(call.callee))
    fits = (one: Code, place: Code) =>
      typed.typeOf(one).exists(tpe => parameterFor(place, call, target).exists(each => typed.isCompatible(one, tpe, each.loose)))
    other <- call.partsAs(Role.Argument).find(each => (each ne value) && !fits(each, each) && fits(each, value) && fits(value, each))
  } yield other.span
}
