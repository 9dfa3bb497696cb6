package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Types.Type
import dotty.tools.dotc.reporting.{Message, MissingImplicitArgument}
import dotty.tools.dotc.util.Spans.Span

/** A failed search of `summonInline` or `summonAll`. They make a typer of their own, which cannot be watched, so the search is run again. */
final class InlinedSearch(message: MissingImplicitArgument):

  /** Gives nothing if the message is about a search of the watched typer. */
  def replay(using Context): Option[ImplicitGoal] =
    val there = field[Context](classOf[Message], _.getType == classOf[Context])
    if there.typer.isInstanceOf[RecordingTyper] then None
    else
      val trace = ImplicitTrace()
      val typer = TracingTyper(trace, TypingLog(subject = ""), level = 0)
      inContext(quietly(there).setTyper(typer)):
        trace.alone(typer.inferImplicitArg(field[Type](classOf[MissingImplicitArgument], _.getName == "pt"), Span(0))).filter(_.failed)

  /** The message has no accessor for its context, or for the type that was wanted. */
  private def field[A](owner: Class[?], isWanted: java.lang.reflect.Field => Boolean): A =
    val found = owner.getDeclaredFields.find(isWanted).get
    found.setAccessible(true)
    found.get(message).asInstanceOf[A]
