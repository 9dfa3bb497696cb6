package tutor
package problems

import tutor.code.{Code, Form, Role}
import tutor.variance.Shape

/** A failed search that goes back to the type of the value that a method is called on. */
private final class ReceiverProblems[T](describe: Describer[T]) {
  import describe.typed
  import typed.types

  /** The type that the receiver would need for the method's `=:=` or `<:<` to hold, if changing one type argument is enough. */
  def otherReceiver(error: Reported): Option[OtherReceiver] = for {
    callee <- callAt(error).map(_.callee)
    value <- callee.part(Role.Receiver)
    own <- typed.typeOf(value)
    arguments <- describe.named(own).map(_.arguments)
    unproved <- claimsOf(own, callee.name).find(!holds(_))
    changed =
      for (index <- arguments.indices.toList; side <- unproved.arguments)
        yield typed.withArguments(describe.expanded(own), arguments.updated(index, side))
    needed <- changed.find(other => Some(claimsOf(other, callee.name)).exists(claims => claims.nonEmpty && claims.forall(holds)))
  } yield {
    val both = describe.outlines(List(own, needed))
    OtherReceiver(error.key, callee.name, describe.expression(value), both.head, both.last)
  }

  private def claimsOf(receiver: T, name: String): List[Shape.Named[T]] = for {
    method <- onlyOf(typed.membersOf(receiver, name)).toList
    list <- method.signature.lists if list.isImplicit
    claim <- list.parameters.flatMap(each => describe.named(each.declared))
    if claim.isStandard && (claim.name == "=:=" || claim.name == "<:<")
  } yield claim

  /** Each reading of a generic method has type parameters of its own, so these are compared by their names. */
  private def holds(claim: Shape.Named[T]): Boolean = {
    val (left, right) = (claim.arguments.head, claim.arguments.last)
    describe.text(left) == describe.text(right) || types.conforms(left, right) && (claim.name == "<:<" || types.conforms(right, left))
  }

  /** A method that changes a value's type gives a new value. Where that is thrown away, a later call still finds the old type. */
  def discardedResult(error: Reported): Option[DiscardedResult] = for {
    call <- callAt(error)
    receiver <- call.callee.part(Role.Receiver) if receiver.form == Form.Name
    own <- typed.typeOf(receiver)
    point <- typed.referents(receiver).headOption.map(_.point)
    statement <- typed.allCode.reverse.find { code =>
      code.role == Role.Statement && code.span.to <= call.span.from && isSelection(code) &&
      code.callee.part(Role.Receiver).exists(other => other.name == receiver.name && typed.referents(other).exists(_.point == point))
    }
    result <- typed.typeOf(statement) if types.baseType(result, describe.expanded(own)).isDefined && !types.conforms(result, own)
  } yield {
    val both = describe.outlines(List(own, result))
    DiscardedResult(error.key, receiver.name, both.head, statement.span, both.last)
  }

  private def callAt(error: Reported): Option[Code] = typed.allCode.reverse.find { code =>
    isSelection(code) && code.span.contains(error.span) && (error.span.to == code.span.to || error.point == code.point)
  }

  private def isSelection(code: Code): Boolean = code.callee.form == Form.Select && (code.wholeCall eq code)
}
