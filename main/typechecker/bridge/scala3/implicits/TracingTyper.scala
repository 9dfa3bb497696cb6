package tutor

import dotty.tools.dotc.ast.{tpd, untpd}
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Symbols.Symbol
import dotty.tools.dotc.core.Types.{Type, TypeVars}
import dotty.tools.dotc.typer.Implicits.{Candidate, SearchResult}
import dotty.tools.dotc.typer.ProtoTypes.Compatibility
import dotty.tools.dotc.typer.Typer
import dotty.tools.dotc.util.Spans.Span

/** scalac's typer, which tells `trace` of its implicit searches and changes nothing. */
final class TracingTyper(trace: ImplicitTrace, log: TypingLog, level: Int) extends RecordingTyper(log, level):
  override def newLikeThis(nestingLevel: Int): Typer = TracingTyper(trace, log, nestingLevel)

  /** A search is told only where its call ends, so the call itself is noted here. */
  override def adapt(tree: tpd.Tree, pt: Type, locked: TypeVars)(using Context): tpd.Tree =
    val outer = trace.adapting
    trace.adapting = tree
    try super.adapt(tree, pt, locked)
    finally trace.adapting = outer

  override def inferImplicitArg(formal: Type, span: Span, ignored: Set[Symbol])(using Context): tpd.Tree =
    trace.argument(formal, span)(super.inferImplicitArg(formal, span, ignored))

  override def inferView(from: tpd.Tree, to: Type)(using Context): SearchResult =
    trace.view(from, to)(super.inferView(from, to))

  override def inferImplicit(pt: Type, argument: tpd.Tree, span: Span, ignored: Set[Symbol])(using Context): SearchResult =
    trace.search(super.inferImplicit(pt, argument, span, ignored))

  override def typedImplicit(cand: Candidate, pt: Type, argument: tpd.Tree, span: Span)(using Context): SearchResult =
    trace.attempt(cand)(super.typedImplicit(cand, pt, argument, span))

  override def tryExtensionOrConversion(
      tree: untpd.Select,
      pt: Type,
      mbrProto: Type,
      qual: tpd.Tree,
      locked: TypeVars,
      compat: Compatibility,
      inSelect: Boolean
  )(using Context): tpd.Tree =
    trace.extension(qual, tree.name)(super.tryExtensionOrConversion(tree, pt, mbrProto, qual, locked, compat, inSelect))
