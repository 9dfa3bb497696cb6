package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.reporting.{Diagnostic, ErrorMessageID, Message, TypeMismatch}
import scala.collection.mutable
import scala.util.Try

/** The two types of each mismatch that the typer reports. */
final class MismatchLog:
  private val byKey = mutable.Map.empty[Int, Try[Option[(Type, Type)]]]

  /** Type variables are read now, since the typer settles them arbitrarily after an error. An exception here is thrown again by `of`. */
  def reported(diagnostic: Diagnostic, key: Int)(using Context): Unit =
    if diagnostic.msg.errorId == ErrorMessageID.TypeMismatchID && ctx.isTyper then
      byKey(key) = Try:
        for mismatch <- mismatchIn(diagnostic.msg)
        yield inContext(originOf(mismatch))((withUnsolved(mismatch.found), withUnsolved(mismatch.expected.deepenProto)))

  /** The found type and the required one, if the error is a mismatch of two values' types. */
  def of(error: Reported)(using Context): Option[(Type, Type)] =
    for (found, required) <- byKey.get(error.key).flatMap(_.get) if !required.isInstanceOf[ProtoType] && found.widen.isValueTypeOrWildcard
    yield (if asksForValue(required) then found else found.widen, required)

  /** A message with a note added, as for the argument of a function value, is an inner class of the original. */
  private def mismatchIn(message: Message): Option[TypeMismatch] = message match
    case mismatch: TypeMismatch => Some(mismatch)
    case _                      => PrivateField.of[Message](message, message.getClass).flatMap(mismatchIn)

  /** Only the context that a message was made in knows the constraints on its type variables, and it has no accessor. */
  private def originOf(message: Message): Context = PrivateField.of[Context](message, classOf[Message]).get

  private def asksForValue(required: Type)(using Context): Boolean = required.dealias match
    case OrType(first, second) => asksForValue(first) || asksForValue(second)
    case other                 => other.isSingleton
