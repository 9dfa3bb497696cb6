package tutor
package problems

import tutor.code.{Code, Form, Role}

/** A method that changes a value's type gives a new value. Where that is thrown away, a later call still finds the old type. */
private final class DiscardedResults[T](describe: Describer[T]) {
  import describe.typed
  import typed.types

  def before(error: Reported): Option[DiscardedResult] = for {
    call <- typed.root.all.reverse.find(code =>
      isSelection(code) && code.span.contains(error.span) && (error.span.to == code.span.to || error.point == code.point)
    )
    receiver <- call.callee.part(Role.Receiver) if receiver.form == Form.Name
    own <- typed.typeOf(receiver)
    point <- typed.referents(receiver).headOption.map(_.point)
    statement <- typed.root.all.reverse.find { code =>
      code.role == Role.Statement && code.span.to <= call.span.from && isSelection(code) &&
      code.callee.part(Role.Receiver).exists(other => other.name == receiver.name && typed.referents(other).exists(_.point == point))
    }
    result <- typed.typeOf(statement) if types.baseType(result, describe.expanded(own)).isDefined && !types.conforms(result, own)
  } yield {
    val both = describe.outlines(List(own, result))
    DiscardedResult(error.key, receiver.name, both.head, statement.span, both.last)
  }

  private def isSelection(code: Code): Boolean = code.callee.form == Form.Select && (code.wholeCall eq code)
}
