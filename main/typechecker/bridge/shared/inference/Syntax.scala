package tutor
package inference

import tutor.code.{Code, Form, Role}

/** Questions about the form of code, which need no types. */
private[inference] object Syntax {

  /** The expression that gives a block or a named argument its value. */
  def value(code: Code): Code = code.form match {
    case _ if isAnonymousClass(code) => code
    case Form.Block                  => code.part(Role.Result).fold(code)(value)
    case Form.NamedArgument          => code.part(Role.Body).fold(code)(value)
    // Scala 2's parser marks the value of `val (a, b) = ...` in this way.
    case Form.Other if code.role == Role.Selector && code.parts.lastOption.exists(_.span == code.span) => value(code.parts.last)
    case _                                                                                             => code
  }

  /** The other way round: the outermost code whose `value` this is. */
  def whole(code: Code): Code = code.parent.filter(outer => code.role == Role.Result || outer.form == Form.NamedArgument).fold(code)(whole)

  /** Scala 2's parser makes a block of `new A { ... }`, which defines a class and then makes one. */
  def isAnonymousClass(code: Code): Boolean =
    code.form == Form.Class && code.name.isEmpty || code.form == Form.Block && code.parts.exists(_.name == "$anon")

  /** A lambda, or a block of cases. */
  def isFunction(code: Code): Boolean = code.form == Form.Lambda || code.form == Form.Match && code.part(Role.Selector).isEmpty

  def isSplat(code: Code, text: String): Boolean = code.parts.nonEmpty && code.form != Form.Select && text.startsWith("*", code.span.to - 1)

  /** The expressions that can give a function, an `if`, a `match` or a `try` its result. */
  def resultsOf(code: Code): List[Code] =
    (code.partsAs(Role.Body) ++ code
      .partsAs(Role.Branch)
      .map(each => if (each.form == Form.Case) each.part(Role.Body).getOrElse(each) else each)).map(value)

  def lacksElse(code: Code): Boolean = code.form == Form.If && code.partsAs(Role.Branch).lengthCompare(2) < 0

  /** The callee of the call that this is an argument of. */
  def calleeTaking(argument: Code): Option[Code] = Some(whole(argument)).filter(_.role == Role.Argument).flatMap(_.parent).map(_.callee)

  /** The parser names the parameter that `_` stands for. */
  def isPlaceholder(code: Code, text: String): Boolean =
    code.form == Form.Name && code.name.contains('$') && text.startsWith("_", code.span.from)
}
