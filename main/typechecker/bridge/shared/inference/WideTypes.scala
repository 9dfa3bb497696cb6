package tutor
package inference

import tutor.code.{Code, Member, Role}

/** Errors about a value whose type was inferred wider than its use allows, or as `Nothing`. */
private final class WideTypes[T](builder: FindingBuilder[T]) {
  import builder.{culprits, describe, parts, shown, solver, sources, variables}
  import describe.typed
  import typed.types

  def mismatch(key: Int, value: Code, found: T, required: T): Option[Finding] = {
    val (part, wanted) = parts.clash(solver.withoutSingletons(parts.widened(found)), required)
    // The mismatch itself says enough of an `if` that stands right there.
    culprits
      .of(value, part, Some(types.conforms(_, wanted)))
      .filter(each => each.cause != Cause.NoBound && !(each.cause == Cause.NoElse && (each.origin.code eq value)))
      .map { culprit =>
        builder.blaming(culprit, key, Symptom.Mismatch, shown(value), part, Some(wanted)).copy(needed = Some(describe.text(required)))
      }
  }

  def member(key: Int, receiver: Code, name: String): Option[Finding] = for {
    tpe <- variables.typeOf(receiver)
    has = (other: T) => describe.hasMember(receiver, other, name)
    if types.isNothing(tpe) || !has(tpe)
    culprit <- culprits.of(receiver, tpe, Some(has))
    wanted = Some(culprit.origin.tpe).filter(_ => culprit.cause == Cause.EnumWidened)
  } yield builder.blaming(culprit, key, Symptom.Member, shown(receiver), tpe, wanted).copy(needed = Some(name))

  def overload(key: Int, call: Code): Option[Finding] = {
    val alternatives = typed.referents(call.callee)
    firstOf(call.argumentLists.headOption.toList.flatten) { argument =>
      val value = Syntax.value(argument)
      val formals = alternatives.flatMap(each => sources.formalsFor(argument, each.signature).map(each -> _))
      def fits(tpe: T) = formals.exists { case (_, formal) => typed.isCompatible(value, tpe, formal) }
      variables.typeOf(value).filterNot(fits).flatMap { tpe =>
        val part = parts.find(tpe)(parts.isWide).fold(tpe)(_._2)
        val widened = culprits.of(value, part, Some(other => fits(parts.replaced(tpe, part, other)))).filter(_.cause != Cause.NoBound)
        widened.map(builder.blaming(_, key, Symptom.Overload, shown(value), part, None)).orElse(withoutExpectedType(key, value, formals))
      }
    }.map(_.copy(needed = Some(call.callee.name)))
  }

  /** `f(Set(dog))` would be a `Set[Animal]` if `f` had only the version that takes one. */
  private def withoutExpectedType(key: Int, value: Code, formals: List[(Member[T], T)]): Option[Finding] = firstOf(formals) {
    case (alternative, formal) =>
      firstOf(variables.of(value.callee).filter(each => formals.lengthCompare(1) > 0 && each.bounds.forall(_.basis != Basis.Expected))) {
        variable =>
          val call = variable.call
          for {
            solution <- variable.solution
            wanted <- call.boundsFrom(call.result, formal).find(_.index == variable.index).map(_.tpe)
            if parts.isSolved(wanted) && !parts.isEquivalent(solution, wanted)
            arguments = call.parameters.flatMap(_.solution).updated(variable.index, wanted) if call.parameters.forall(_.solution.isDefined)
            passed = variables.passedTo(variable.callee, call)
            if passed.forall(each => variables.typeOf(each.code).exists(types.conforms(_, call.instantiate(each.formal, arguments))))
            if types.conforms(call.instantiate(call.result, arguments), formal)
          } yield Finding(
            key,
            Cause.Overloaded,
            Symptom.Overload,
            shown(value),
            shown(value),
            builder.traceAlong(List(value), value),
            inferred = Some(describe.text(solution)),
            typeArgument = Some(builder.typeArgument(variable, Some(wanted))),
            alternatives = List(describe.signature(alternative))
          )
      }
  }

  /** Explains a failed implicit search if it asked for just the wide type, or if a narrower type would have had an instance. */
  def search(error: Reported): Option[Finding] = firstOf(searchingAt(error)) { callee =>
    firstOf(variables.of(callee)) { variable =>
      val call = variable.call
      val solutions = call.parameters.flatMap(_.solution)
      for {
        solution <- variable.solution if solutions.size == call.parameters.size
        goal <- call.implicitTypes.find(variable.isIn)
        part <- parts.find(solution)(parts.isWide).map(_._2)
        isFoundFor = (other: T) =>
          solver.findsImplicit(callee, call.instantiate(goal, solutions.updated(variable.index, parts.replaced(solution, part, other))))
        if !isFoundFor(part)
        culprit <- culprits
          .in(variable, part, Some(isFoundFor))
          .orElse(culprits.in(variable, part, None).filter(_ => parts.isEquivalent(solution, part)))
      } yield builder
        .blaming(culprit, error.key, Symptom.Search, Typed(callee.wholeCall.span, None), part, None)
        .copy(needed = Some(describe.text(call.instantiate(goal, solutions))))
    }
  }

  /** Scala 3 marks the place just after the call. */
  private def searchingAt(error: Reported): List[Code] = typed.allCode.filter { code =>
    val call = code.wholeCall.span
    code.isReference && !code.isWithin(Role.Type) &&
    (error.span == call || error.span == Extent(call.to, call.to) || error.span.length == 0 && error.point == code.point)
  }

  /** Scala 2 solves first, and checks the declared bounds afterwards. */
  def brokenBound(key: Int, callee: Code): Option[Finding] = {
    val all = variables.of(callee)
    val solutions = all.flatMap(_.solution)
    val subject = Typed(callee.wholeCall.span, None)
    firstOf(all.filter(_ => solutions.size == all.size)) { variable =>
      val call = variable.call
      val (declared, solution) = (call.parameters(variable.index).upper, solutions(variable.index))
      val limit = call.instantiate(declared, solutions)
      def unmentioned = all
        .find(each =>
          each.isIn(declared) && each.solution.exists(types.isNothing) && !call.lists.flatten.exists(formal => each.isIn(formal.tpe))
        )
        .map { free =>
          val wanted = call.boundsFrom(solution, declared).find(_.index == free.index).map(_.tpe)
          Finding(
            key,
            Cause.OnlyInBound,
            Symptom.Bound,
            subject,
            Typed(callee.span, None),
            builder.traceAlong(List(callee.wholeCall), callee),
            inferred = Some(describe.text(solution)),
            typeArgument = Some(builder.typeArgument(free, wanted))
          )
        }
      def widened = culprits
        .in(variable, solution, Some(types.conforms(_, limit)))
        .map(builder.blaming(_, key, Symptom.Bound, subject, solution, None))
      if (types.conforms(solution, limit)) None
      else unmentioned.orElse(widened).map(_.copy(needed = Some(s"${variable.name} <: ${describe.text(limit)}")))
    }
  }
}
