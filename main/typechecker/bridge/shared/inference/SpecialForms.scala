package tutor
package inference

import tutor.code.{Code, Form, Role, TypedCode}

/** Expressions that have no `Form` of their own, or that one parser has already rewritten. They are told apart by their text. */
private final class SpecialForms[T](typed: TypedCode[T]) {
  def reasonFor(code: Code): Option[Reason] = {
    val text = typed.text.slice(code.span.from, code.span.to)
    val isOther = code.form == Form.Other
    def is(pattern: String) = text.matches("(?s)" + pattern)
    if (Syntax.isAnonymousClass(code)) Some(Reason.AnonymousClass)
    else if (code.isWithin(Role.Pattern)) Some(Reason.WholePattern).filter(_ => isOther || code.form == Form.Call)
    else if (code.form == Form.Return || isOther && is("""throw\b.*""")) Some(Reason.Jump)
    else if (isOther && is("""(\w+\.)?this""")) Some(Reason.This)
    else if (isOther && is("""\(\s*\)""")) Some(Reason.Literal)
    else if (code.role == Role.Argument && Syntax.isSplat(code, typed.text)) Some(Reason.Spread)
    else if ((isOther || code.form == Form.Ascription) && is(""".*\s_""")) Some(Reason.MethodValue)
    else if (isOther && is("""\w+".*"""") || callsInterpolator(code)) Some(Reason.Interpolation)
    else if (isOther && is("[-+!~].*")) Some(Reason.PrefixOperator)
    else None
  }

  /** Scala 2's parser makes `s"..."` a call of `s`, with the name in front of its receiver. */
  private def callsInterpolator(code: Code): Boolean =
    code.form == Form.Call && code.callee.form == Form.Select && typed.text.startsWith(code.callee.name + '"', code.span.from)
}
