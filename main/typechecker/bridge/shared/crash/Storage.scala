package tutor
package crash

import tutor.code.{Code, Form, Role}

/**
 * Finds which fields a member stores its parameters in, and which names it reads. This may be inexact, since it only decides which programs
 * are tried first.
 */
object Storage {
  def describe(member: MemberShape, definition: Code): MemberShape = definition.part(Role.Body).fold(member) { body =>
    val parameters = definition.partsAs(Role.Parameter).map(_.name)
    val stores = for {
      statement <- statementsOf(body)
      (target, values) <- partsOf(statement).toList
      field <- fieldOf(target).toList if !(target.form == Form.Name && parameters.contains(field))
      parameter <- parameters if values.exists(_.all.exists(each => each.form == Form.Name && each.name == parameter))
    } yield Store(
      parameter,
      field,
      replaces = statement.form == Form.Assignment && isField(target) && !values.exists(readsOf(_, parameters).contains(field))
    )
    member.copy(stores = stores, reads = readsOf(body, parameters))
  }

  /** Returns the statements that always run, whatever the arguments are. */
  private def statementsOf(body: Code): List[Code] = if (body.form == Form.Block) body.parts.flatMap(statementsOf) else List(body)

  /** What a statement changes, and the values that it is given. */
  private def partsOf(statement: Code): Option[(Code, List[Code])] = statement.form match {
    case Form.Assignment => statement.part(Role.Target).map(_ -> statement.partsAs(Role.Body))
    case Form.Call if statement.callee.form == Form.Select && changes(statement.callee.name) =>
      statement.callee.part(Role.Receiver).map(_ -> statement.argumentLists.flatten)
    case _ => None
  }

  private def changes(method: String): Boolean =
    method.endsWith("=") && !Set("==", "!=", "<=", ">=")(method) || Set(
      "add",
      "addOne",
      "addAll",
      "append",
      "prepend",
      "push",
      "enqueue",
      "put",
      "set",
      "update"
    )(method)

  private def isField(code: Code): Boolean =
    code.form == Form.Name || code.form == Form.Select && code.part(Role.Receiver).forall(_.form == Form.Other)

  private def fieldOf(target: Code): Option[String] =
    if (isField(target)) Some(target.name) else target.part(Role.Receiver).orElse(target.part(Role.Function)).flatMap(fieldOf)

  private def readsOf(body: Code, parameters: List[String]): List[String] =
    body.all
      .filter(each => isField(each) && each.role != Role.Target && !(each.form == Form.Name && parameters.contains(each.name)))
      .map(_.name)
      .distinct
}
