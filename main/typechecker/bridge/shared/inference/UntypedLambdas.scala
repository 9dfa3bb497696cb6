package tutor
package inference

import tutor.code.{Code, Form, Role}

/** A function whose parameter has no type, although the method that takes it asks for a function. */
private final class UntypedLambdas[T](builder: FindingBuilder[T]) {
  import builder.{describe, sources, variables}
  import describe.typed

  def of(error: Reported): Option[Finding] = for {
    inner <- typed.codeAt(error.span)
    function <- (inner :: inner.ancestors).find(Syntax.isFunction)
    callee <- Syntax.calleeTaking(function)
    subject = Typed(function.span, None)
    finding <- overloaded(error.key, subject, function, callee)
      .orElse(notYetSolved(error.key, subject, function, callee))
      .orElse(leftOpen(error.key, subject, function, callee))
  } yield finding.copy(needed = Some(callee.name))

  private def parameterTypes(formal: T): List[T] = if (describe.resultOf(formal).isDefined) describe.argumentsOf(formal).init else Nil

  /** With `_` the parser's lambda may end sooner than its writer meant, so the number of parameters must agree. */
  private def takes(function: Code, formal: T): Boolean = {
    val written = function.partsAs(Role.Parameter).size.max(function.all.count(Syntax.isPlaceholder(_, typed.text)))
    parameterTypes(formal).nonEmpty && (function.form == Form.Match || parameterTypes(formal).size == written)
  }

  private def overloaded(key: Int, subject: Typed, function: Code, callee: Code): Option[Finding] = {
    val argument = Syntax.whole(function)
    val alternatives = typed.referents(callee).filter(each => sources.formalsFor(argument, each.signature).nonEmpty)
    val taking = alternatives.filter(each => sources.formalsFor(argument, each.signature).exists(takes(function, _)))
    if (alternatives.lengthCompare(2) < 0 || taking.isEmpty) None
    else {
      val signatures = (taking ++ alternatives).distinct.take(3).map(describe.signature)
      Some(
        Finding(
          key,
          Cause.Overloaded,
          Symptom.Lambda,
          subject,
          Typed(callee.span, None),
          builder.traceAlong(List(function), function),
          alternatives = signatures
        )
      )
    }
  }

  /** In `names.toSet.map(...)`, Scala 2 has not yet chosen the `B` of `toSet[B >: A]`. */
  private def leftOpen(key: Int, subject: Typed, function: Code, callee: Code): Option[Finding] = for {
    receiver <- callee.part(Role.Receiver)
    if typed.referents(callee).flatMap(each => sources.formalsFor(Syntax.whole(function), each.signature)).exists(takes(function, _))
    if sources.receiverBehind(callee)(sources.formalsFor(Syntax.whole(function), _).flatMap(parameterTypes)).isDefined
    variable <- variables.of(receiver.callee).find(each => each.isIn(each.call.result) && each.bounds.forall(_.basis != Basis.Argument))
  } yield Finding(
    key,
    Cause.LeftOpen,
    Symptom.Lambda,
    subject,
    Typed(receiver.callee.nameSpan, None),
    beforeSolving(receiver),
    typeArgument = Some(builder.typeArgument(variable, variable.lowerBounds.headOption.map(_.tpe)))
  )

  /** The typer goes on after the error, but what it solved then came too late. */
  private def beforeSolving(call: Code): Trace = {
    val trace = builder.traceAlong(List(call), call)
    trace.copy(`type` = None, variables = trace.variables.map(_.copy(solution = None)))
  }

  /** Scala 2 solves type parameters only when it has typed a whole argument list. */
  private def notYetSolved(key: Int, subject: Typed, function: Code, callee: Code): Option[Finding] = firstOf(variables.of(callee)) {
    variable =>
      val all = variables.passedTo(callee, variable.call)
      for {
        own <- all.find(_.code eq function) if takes(function, own.formal) && parameterTypes(own.formal).exists(variable.isIn)
        if !all.exists(each => each.list < own.list && variable.isIn(each.formal))
      } yield {
        val telling = all.find(each => each.list == own.list && !Syntax.isFunction(each.code) && variable.isIn(each.formal))
        val wanted =
          for (
            passed <- telling; tpe <- variables.typeOf(passed.code);
            bound <- variable.call.boundsFrom(tpe, passed.formal).find(_.index == variable.index)
          ) yield bound.tpe
        Finding(
          key,
          Cause.NotYetSolved,
          Symptom.Lambda,
          subject,
          Typed(callee.span, None),
          beforeSolving(callee.wholeCall),
          other = telling.map(each => builder.shown(each.code)),
          typeArgument = Some(builder.typeArgument(variable, wanted))
        )
      }
  }
}
