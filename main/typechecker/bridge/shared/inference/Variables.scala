package tutor
package inference

import scala.collection.mutable
import tutor.code.{Code, Form, Role}
import tutor.problems.Describer

/** A type parameter in one call. */
private final case class Variable[T](callee: Code, call: GenericCall[T], index: Int, bounds: List[Bound[T]]) {
  def name: String = call.parameters(index).name
  def solution: Option[T] = call.parameters(index).solution
  def isIn(tpe: T): Boolean = call.mentions(tpe, index)
  def lowerBounds: List[Bound[T]] = bounds.filter(_.side != Side.Upper)
}

/** `isConverted`: the solution does not meet it, and the value was converted to fit. */
private final case class Bound[T](side: Side, tpe: T, basis: Basis, code: Option[Code], isConverted: Boolean = false)

/** An argument, with the type that its parameter declares. */
private final case class Passed[T](code: Code, list: Int, formal: T)

/** The type arguments that the compiler inferred, each with its bounds and the code that gave them. */
private final class Variables[T](describe: Describer[T], solver: Solver[T], parts: TypeParts[T]) {
  import describe.typed
  import typed.types

  private val known = mutable.HashMap.empty[Code, List[Variable[T]]]

  def of(callee: Code): List[Variable[T]] = known.getOrElseUpdate(
    callee,
    if (writtenArguments(callee).isDefined) Nil else solver.genericCall(callee).toList.flatMap(variablesOf(callee, _))
  )

  def writtenArguments(callee: Code): Option[Extent] =
    if (callee.form == Form.New) callee.part(Role.Type).filter(_.form == Form.Other).map(_.span)
    else callee.parent.filter(outer => outer.form == Form.TypeCall && callee.role == Role.Function).flatMap(_.part(Role.Type)).map(_.span)

  def typeOf(code: Code): Option[T] = typed.typeOf(code).map(solver.withoutSingletons)

  def passedTo(callee: Code, call: GenericCall[T]): List[Passed[T]] = {
    val receiver = if (call.isExtension) List(callee.partsAs(Role.Receiver)) else Nil
    for {
      ((arguments, formals), list) <- (receiver ++ callee.wholeCall.argumentLists).zip(call.lists).zipWithIndex
      (argument, position) <- arguments.zipWithIndex
      formal <-
        if (argument.form == Form.NamedArgument) formals.find(_.name == argument.name)
        else formals.lift(position).orElse(formals.lastOption.filter(_.isRepeated))
    } yield Passed(Syntax.value(argument), list, formal.tpe)
  }

  private def variablesOf(callee: Code, call: GenericCall[T]): List[Variable[T]] = {
    val fromArguments = passedTo(callee, call).flatMap(boundsFrom(call, _))
    val whole = callee.wholeCall
    val isComplete = whole.argumentLists.size + (if (call.isExtension) 1 else 0) == call.lists.size
    val fromExpected = for {
      expected <- solver.expectedAtStart(whole).toList if isComplete && !describe.isUnit(expected)
      derived <- call.boundsFrom(call.result, expected) if call.seesExpectedType(derived.index) && parts.isSolved(derived.tpe)
    } yield derived.index -> Bound(derived.side, derived.tpe, Basis.Expected, None)
    call.parameters.zipWithIndex.map { case (parameter, index) =>
      val derived = (fromExpected ++ fromArguments).collect { case (`index`, bound) => bound }.flatMap(checked(_, parameter.solution))
      Variable(callee, call, index, declared(callee, parameter) ++ derived)
    }
  }

  private def declared(callee: Code, parameter: Solved[T]): List[Bound[T]] = {
    val receiver = callee.part(Role.Receiver).filter(typeOf(_).exists(parts.contains(_, parameter.lower)))
    val lower = Bound(Side.Lower, parameter.lower, if (receiver.isDefined) Basis.Receiver else Basis.Declaration, receiver)
    val upper = Bound(Side.Upper, parameter.upper, Basis.Declaration, None)
    // The bounds of a type constructor only say how many arguments it takes.
    List(lower).filterNot(each => types.isNothing(each.tpe)) ++ List(upper).filter(each =>
      !types.isAny(each.tpe) && types.named(each.tpe).isDefined
    )
  }

  private def boundsFrom(call: GenericCall[T], passed: Passed[T]): List[(Int, Bound[T])] = {
    def from(code: Code, basis: Basis, openAt: Code)(derive: T => List[Derived[T]]) =
      typeOf(code).toList.flatMap(derive).collect {
        case each if call.isOpenAt(each.index, passed.list, openAt) && !parts.isUnsolved(each.tpe) =>
          each.index -> Bound(each.side, solver.withoutSingletons(each.tpe), basis, Some(code))
      }
    val signature = describe.argumentsOf(passed.formal)
    val isFunction = describe.resultOf(passed.formal).isDefined || describe.isNamed(passed.formal, "scala.PartialFunction")
    // A function's own type has the solution in it already, so its parts are asked instead.
    if (Syntax.isFunction(passed.code) && isFunction) {
      val written = passed.code.partsAs(Role.Parameter).zip(signature.init).flatMap { case (parameter, formal) =>
        parameter.part(Role.Type).toList.flatMap(from(_, Basis.FunctionParameter, passed.code)(call.boundsFrom(formal, _)))
      }
      written ++ Syntax
        .resultsOf(passed.code)
        .flatMap(result => from(result, Basis.FunctionResult, result)(call.boundsFrom(_, signature.last)))
    } else if (Syntax.isSplat(passed.code, typed.text)) {
      val all = passed.code.parts.head
      from(all, Basis.Argument, passed.code)(describe.contentOf(_).toList.flatMap(call.boundsFrom(_, passed.formal)))
    } else from(passed.code, Basis.Argument, passed.code)(call.boundsFrom(_, passed.formal))
  }

  /** Drops a bound that the solution does not meet, since the compiler cannot have used it. It stays if the value was converted. */
  private def checked(bound: Bound[T], solution: Option[T]): Option[Bound[T]] = solution.fold(Option(bound)) { solved =>
    val isMet =
      (bound.side == Side.Upper || types.conforms(bound.tpe, solved)) && (bound.side == Side.Lower || types.conforms(solved, bound.tpe))
    if (isMet) Some(bound)
    else if (bound.side == Side.Lower && bound.code.exists(typed.isCompatible(_, bound.tpe, solved))) Some(bound.copy(isConverted = true))
    else None
  }
}
