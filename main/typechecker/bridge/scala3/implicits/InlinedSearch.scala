package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Types.Type
import dotty.tools.dotc.reporting.{Message, MissingImplicitArgument}
import dotty.tools.dotc.util.Spans.Span

/** A failed search of `summonInline` or `summonAll`. They make a typer of their own, which cannot be watched, so the search is run again. */
final class InlinedSearch(message: MissingImplicitArgument):

  /** Gives nothing if the message is about a search of the watched typer. */
  def replay(using Context): Option[ImplicitGoal] =
    val there = PrivateField.of[Context](message, classOf[Message]).get
    if there.typer.isInstanceOf[RecordingTyper] then None
    else
      val trace = ImplicitTrace()
      val typer = TracingTyper(trace, TypingLog(subject = ""), level = 0)
      inContext(quietly(there).setTyper(typer)):
        val wanted = PrivateField.of[Type](message, classOf[MissingImplicitArgument], Some("pt")).get
        trace.alone(typer.inferImplicitArg(wanted, Span(0))).filter(_.failed)
