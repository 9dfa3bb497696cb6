package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Symbols.Symbol
import dotty.tools.dotc.interactive.{Completion, Interactive}
import dotty.tools.dotc.util.Spans.Span

/** Finds what could replace the marker. */
final class CompletionCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val markerAt = job.report.subject.text.indexOf(Editor.CompletionMarker)
    val pos = unit.source.atSpan(Span(markerAt + 1))
    val typedPath = if markerAt < 0 then Nil else Interactive.pathTo(unit.tpdTree, pos.span)
    if typedPath.isEmpty then Nil
    else
      inContext(Interactive.contextOfPath(typedPath).withPhase(ctx.base.typerPhase)):
        val untypedPath = Interactive.resolveTypedOrUntypedPath(typedPath, pos)
        val found = Completion.rawCompletions(pos, Completion.completionMode(untypedPath, pos), "", typedPath, untypedPath)
        for
          (name, denotations) <- found.toList
          denotation <- denotations
          symbol = denotation.symbol
          if !name.isSetterName
          // Reading a class's details would load every class of a package.
          detail = if symbol.isType || symbol.is(Module) then "" else afterName(denotation.info).stripPrefix(": ")
        yield Editor.Candidate(name.stripModuleClassSuffix.toString, kindOf(symbol), detail)

  private def kindOf(symbol: Symbol)(using Context): String =
    if symbol.is(Package) then "package"
    else if symbol.is(Module) then "object"
    else if symbol.isClass then "class"
    else if symbol.isType then "type"
    else if symbol.is(Mutable) then "variable"
    else if symbol.is(Method) then "method"
    else "value"
