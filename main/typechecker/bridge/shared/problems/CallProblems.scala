package tutor
package problems

import tutor.code.{Code, Form, Member, ParameterList, Role, Sort}
import tutor.problems.CallFailure._

/** A call that fits none of its alternatives, or several: where each of them fails. */
private final class CallProblems[T](describe: Describer[T]) {
  import describe.typed

  def of(error: Reported, isAmbiguous: Boolean): Option[BadCall] = {
    val inner = typed.codeAt(error.span).toList
    // The error may stand on the callee, on the whole call, or on one of its arguments.
    val calls = (inner ++ inner.flatMap(_.ancestors)).filter(code =>
      code.form == Form.Call || code.isReference && (isAmbiguous || code.role == Role.Function)
    )
    calls.map(_.wholeCall).distinct.take(2).filter(_.callee.name.nonEmpty).map(problem(error, _, isAmbiguous)).find { call =>
      if (isAmbiguous) call.alternatives.count(_.failure.isEmpty) > 1
      else call.alternatives.nonEmpty && call.alternatives.forall(_.failure.isDefined)
    }
  }

  def packedIntoTuple(error: Reported, found: T): Option[BadCall] = for {
    tuple <- describe.named(found) if tuple.isTuple
    call <- typed.codeAt(error.span, code => code.form == Form.Call && code.partsAs(Role.Argument).size == tuple.arguments.size)
    bad = problem(error, call.wholeCall, isAmbiguous = false)
    if bad.alternatives.nonEmpty && bad.alternatives.forall(_.failure.exists(_.isInstanceOf[TooMany]))
  } yield bad

  /** Without the word `using`, the compiler searches for the arguments, and passes the written ones to the result. */
  def lackingUsing(error: Reported): Option[BadCall] =
    typed.codeAt(error.span, _.form == Form.Call).map(call => problem(error, call.wholeCall, isAmbiguous = false)).filter { call =>
      call.alternatives.nonEmpty && call.alternatives.forall(_.failure.exists(_.isInstanceOf[NeedsUsing]))
    }

  private def problem(error: Reported, call: Code, isAmbiguous: Boolean): BadCall = {
    val callee = call.callee
    val targets = typed.referents(callee).filterNot(each => each.isType || each.sort == Sort.Package)
    val alternatives = targets.take(CallProblems.mostAlternatives).map { target =>
      val lists = target.signature.lists.filterNot(_.isImplicit)
      Alternative(
        describe.signature(target),
        describe.defined(target).span,
        lists.map(_.parameters.size),
        lists.exists(_.parameters.exists(_.isRepeated)),
        failure(call, target)
      )
    }
    val lists = call.argumentLists.map(
      _.map(each => Argument(each.span, Some(each.name).filter(_ => each.form == Form.NamedArgument), typeOf(each).map(describe.outline)))
    )
    val only = onlyOf(targets).map(describe.defined)
    BadCall(error.key, call.span, callee.name, only, isAmbiguous, lists, if (targets.size > alternatives.size) Nil else alternatives)
  }

  private def typeOf(argument: Code): Option[T] =
    (if (argument.form == Form.NamedArgument) argument.part(Role.Body) else Some(argument)).flatMap(typed.typeOf)

  private def failure(call: Code, target: Member[T]): Option[CallFailure] = {
    val result = target.signature.result
    def takesMore = typed.offers(call, result, "apply")
    def from(written: List[List[Code]], declared: List[ParameterList[T]], index: Int): Option[CallFailure] = (written, declared) match {
      case (Nil, _) => None
      case (_, Nil) => if (takesMore) None else Some(NoSuchList(index, describe.outline(result)))
      case (arguments :: _, list :: later) if list.isContextual && !CallProblems.saysUsing(typed.text, arguments) =>
        if (later.forall(_.isContextual) && !takesMore && arguments.size == list.parameters.size)
          Some(NeedsUsing(index, describe.parameterList(list)))
        else from(written, later, index)
      case (arguments :: moreWritten, list :: later) => inList(arguments, list, index).orElse(from(moreWritten, later, index + 1))
    }
    from(call.argumentLists, target.signature.lists, 0)
  }

  private def inList(arguments: List[Code], list: ParameterList[T], index: Int): Option[CallFailure] = {
    val parameters = list.parameters
    val bound = arguments.zipWithIndex.map { case (argument, position) => (argument, position, list.parameterFor(argument, position)) }
    val missing = parameters.filterNot(each => each.hasDefault || each.isRepeated || bound.exists(_._3.exists(_.name == each.name)))
    def unknown = bound.collectFirst {
      case (argument, _, None) if argument.form == Form.NamedArgument => UnknownParameter(argument.name, parameters.map(_.name))
    }
    def tooMany = if (bound.exists(_._3.isEmpty)) Some(TooMany(index, parameters.size)) else None
    def tooFew = if (missing.isEmpty) None else Some(TooFew(index, missing.map(describe.parameter)))
    def wrongType = (for {
      (argument, position, parameter) <- bound.iterator
      wanted <- parameter.iterator
      found <- typeOf(argument).iterator
      // A lambda may also stand for a trait with one method, and `xs*` for many arguments.
      if argument.form != Form.Lambda && argument.form != Form.Ascription && !typed.isCompatible(argument, found, wanted.loose)
      both = describe.outlines(List(found, wanted.declared))
    } yield WrongType(index, position, wanted.name, both.head, both.last)).find(_ => true)
    (unknown: Option[CallFailure]).orElse(tooMany).orElse(tooFew).orElse(wrongType)
  }
}

private object CallProblems {
  val mostAlternatives: Int = 30

  /** The parameter list that this call's last argument list fills. A `using` list that the call leaves out is passed over. */
  def listFor[T](call: Code, target: Member[T]): Option[ParameterList[T]] = {
    val lists = target.signature.lists
    (lists.filterNot(_.isContextual) ++ lists.filter(_.isContextual)).lift(call.argumentLists.size - 1)
  }

  def saysUsing(text: String, arguments: List[Code]): Boolean = arguments.headOption.exists { first =>
    val end = text.lastIndexWhere(each => !each.isWhitespace && each != '(', first.span.from - 1) + 1
    text.startsWith("using", end - "using".length)
  }
}
