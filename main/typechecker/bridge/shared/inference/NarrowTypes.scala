package tutor
package inference

import tutor.code.{Code, Form, Role, Sort}

/** Mismatches whose required type was inferred, from a first value that was narrower than the later ones. */
private final class NarrowTypes[T](builder: FindingBuilder[T]) {
  import builder.{culprits, describe, parts, shown, sources, variables}
  import describe.typed
  import typed.types

  def mismatch(key: Int, value: Code, found: T, required: T): Option[Finding] = {
    val (inFound, part) = parts.clash(parts.widened(found), required)
    if (parts.isUnsolved(part) || !isTooNarrow(part, inFound)) None
    else
      new Search(key, shown(value.wholeCall, parts.widened(found)), part, roomFor(part, inFound))
        .above(value.wholeCall)
        .map(_.copy(needed = Some(describe.text(required))))
  }

  /** `sum + price`, or `sum += price`, where the version that takes the argument gives too wide a number. No error has that type. */
  def operation(key: Int, callee: Code): Option[Finding] = for {
    left <- callee.part(Role.Receiver).flatMap(variables.typeOf)
    call <- callee.parent if callee.role == Role.Function
    right <- onlyOf(call.partsAs(Role.Argument))
    argument <- variables.typeOf(right)
    versions = typed.membersOf(left, if (isUpdate(callee)) callee.name.init else callee.name).map(_.signature)
    result = versions.find(_.lists.flatMap(_.parameters).exists(each => parts.isEquivalent(argument, each.declared))).map(_.result)
    required = if (isUpdate(callee)) Some(left) else typed.expectedAt(call)
    finding <- (result, required) match {
      case (Some(found), Some(needed)) if parts.isSmallerNumber(needed, found) =>
        mismatch(key, if (isUpdate(callee)) right else call, found, needed)
      case _ if isUpdate(callee) && versions.nonEmpty =>
        parts.find(left)(types.isNothing).flatMap { case (_, nothing) => mismatch(key, right, argument, nothing) }
      case _ => None
    }
  } yield finding

  /** `total += 1.5` stands for an assignment, unless there is such a method. */
  private def isUpdate(callee: Code): Boolean =
    callee.form == Form.Select && callee.name.length > 1 && callee.name.endsWith("=") && !Set("<=", ">=")(callee.name) &&
      callee.part(Role.Receiver).flatMap(variables.typeOf).exists(typed.membersOf(_, callee.name).isEmpty)

  /** Whether the required type is a narrower relative of the found one. A mismatch of unrelated types is not caused by inference. */
  private def isTooNarrow(required: T, found: T): Boolean = !parts.isBottom(found) && (
    parts.isBottom(required) || parts.isSmallerNumber(required, found) || types.conforms(required, found) && !parts.isWide(found) ||
      typed.ancestorsOf(required).exists(parent => isFamily(parent) && parts.asInstanceOfClass(found, parent).isDefined)
  )

  private def isFamily(parent: T): Boolean =
    !parts.isWide(parent) && describe.named(parent).exists(each => !each.isStandard || typed.sealedChildrenOf(parent).nonEmpty)

  private def roomFor(required: T, found: T): Option[T] =
    if (parts.isBottom(required) || parts.isSmallerNumber(required, found)) Some(found)
    else
      (found :: typed.ancestorsOf(found) ++ typed.ancestorsOf(required)).find(each =>
        !parts.isWide(each) && types.conforms(found, each) && types.conforms(required, each)
      )

  /** Walks up from a value through the enclosing code, to find where its expected type came from. */
  private final class Search(key: Int, subject: Typed, part: T, wanted: Option[T]) {
    def above(code: Code): Option[Finding] = updated(code).orElse(code.parent.flatMap { outer =>
      (outer.form, code.role) match {
        case (Form.Assignment, Role.Body) =>
          outer.part(Role.Target).flatMap(target => if (target.form == Form.Call) empty(target.callee) else assigned(target))
        case (_, Role.Result | Role.Branch) | (Form.Case | Form.Try | Form.NamedArgument | Form.Lambda, Role.Body) => above(outer)
        case _ if sources.isTuple(outer)                                                                           => above(outer)
        case (Form.Call, Role.Argument)                                                                            => passed(code, outer)
        case (Form.Select, Role.Receiver) if outer.name == "->"                                                    => above(outer.wholeCall)
        case _                                                                                                     => None
      }
    })

    private def updated(code: Code): Option[Finding] = code.callee.part(Role.Receiver).filter(_ => isUpdate(code.callee)).flatMap(assigned)

    private def passed(argument: Code, call: Code): Option[Finding] = {
      val callee = call.callee
      val value = Syntax.value(argument)
      val mentioned = variables
        .of(callee)
        .filter(each => variables.passedTo(callee, each.call).exists(passed => (passed.code eq value) && each.isIn(passed.formal)))
      def fromReceiver = if (types.isNothing(part)) sources.receiverOf(callee).flatMap(empty) else None
      def handedDown = if (mentioned.nonEmpty && !Syntax.isFunction(value)) above(call.wholeCall) else None
      firstOf(mentioned)(fixedEarly(_, value)).orElse(updated(call)).orElse(handedDown).orElse(fromReceiver)
    }

    private def fixedEarly(variable: Variable[T], value: Code): Option[Finding] = {
      val all = variables.passedTo(variable.callee, variable.call)
      val results = if (Syntax.isFunction(value)) Syntax.resultsOf(value) else List(value)
      for {
        solution <- variable.solution if parts.contains(solution, part) && variable.bounds.forall(_.basis != Basis.Expected)
        own <- all.find(_.code eq value) if results.exists(!variable.call.isOpenAt(variable.index, own.list, _))
        if !Syntax.isFunction(value) || describe.argumentsOf(own.formal).lastOption.exists(variable.isIn)
        seed <- variable.lowerBounds
          .find(each => each.basis == Basis.Argument && each.side == Side.Lower && each.code.exists(_.span.to <= value.span.from))
          .flatMap(_.code)
      } yield Finding(
        key,
        Cause.FixedEarly,
        Symptom.Mismatch,
        subject,
        shown(seed, solution),
        builder.traceAlong(List(variable.callee.wholeCall, seed), seed),
        inferred = Some(describe.text(solution)),
        typeArgument = Some(builder.typeArgument(variable, wanted.flatMap(parts.replacedIfSingle(solution, part, _))))
      )
    }

    private def assigned(target: Code): Option[Finding] = {
      val source = sources.of(target)
      for {
        definition <- source.definition if source.reason == Reason.Definition && source.member.exists(_.sort == Sort.Var)
        tpe <- variables.typeOf(definition) if parts.contains(tpe, part)
        first <- source.from.headOption
      } yield Finding(
        key,
        Cause.NarrowVariable,
        Symptom.Mismatch,
        subject,
        shown(first, tpe),
        builder.traceAlong(List(definition, first), first),
        inferred = Some(describe.text(tpe)),
        definition = builder.untyped(definition, part, wanted)
      )
    }

    /** A collection that was made empty, and so holds `Nothing`. */
    private def empty(receiver: Code): Option[Finding] =
      culprits
        .of(receiver, part, None)
        .filter(_.cause == Cause.NoBound)
        .map(builder.blaming(_, key, Symptom.Mismatch, subject, part, wanted))
  }
}
