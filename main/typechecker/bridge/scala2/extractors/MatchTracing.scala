package tutor

import scala.collection.mutable
import scala.reflect.internal.Flags

/** Makes matches report what they do: see TracedMatch. */
trait MatchTracing { self: TutorGlobal =>

  def traceBetween(finished: String, next: String, unit: => CompilationUnit): Unit =
    if (report.request.trace && !reporter.hasErrors) {
      if (next == patmat.phaseName) new CaseTracer().transformUnit(unit)
      if (finished == patmat.phaseName) new TestTracer(None).transformUnit(unit)
    }

  private final class Recorder(val symbol: Symbol) {
    def note(kind: String, at: Position, value: Tree = Literal(Constant(null)), name: String = ""): Tree = {
      val event = if (at.isRange) TracedMatch.event(kind, at.start, at.end, name) else TracedMatch.event(kind, at.point, at.point, name)
      val call = Apply(Select(gen.mkAttributedIdent(symbol), nme.apply), List(Literal(Constant(event)), value))
      typer.typedPos(placeOf(value, at))(call)
    }

    def tap(kind: String, at: Position, value: Tree): Tree =
      if (value.tpe.typeSymbol == definitions.NothingClass) value
      else typer.typedPos(placeOf(value, at))(gen.mkCast(note(kind, at, value), value.tpe.widen))
  }

  /** Added code gets the line of the value that it records, so that stack traces do not change. */
  private def placeOf(value: Tree, fallback: Position): Position = (if (value.pos.isDefined) value.pos else fallback).focus

  private def preceded(notes: List[Tree], tree: Tree): Tree = Block(notes, tree).setType(tree.tpe.deconst).setPos(tree.pos.focus)

  /** Before the pattern matcher: the value, the guards, and the case that is taken. */
  private final class CaseTracer extends Transformer {
    private var count = 0

    // The copies that the typer makes for `isDefinedAt` and `withFilter` have no ranges.
    override def transform(tree: Tree): Tree = super.transform(tree) match {
      case whole @ Match(selector, cases @ (first :: _)) if isWritten(first.pat.pos) =>
        val definition = newRecorder(whole.pos.focus)
        val recorder = new Recorder(definition.symbol)
        val patterns = cases.filter(isOwn).map(each => (each.pat.pos.start, each.pat.pos.end))
        val traced = treeCopy.Match(whole, tapSelector(selector, recorder, first.pat.pos), cases.map(traceCase(_, recorder, first.pat.pos)))
        preceded(List(definition.updateAttachment(new TracedMatch(patterns, Nil))), traced)
      case other => other
    }

    /** A partial function ends with a case that the typer added. */
    private def isOwn(each: CaseDef): Boolean = isWritten(each.pat.pos) && !treeInfo.isSyntheticDefaultCase(each)

    private def newRecorder(pos: Position): Tree = {
      val tpe = appliedType(rootMirror.getRequiredClass(TracedMatch.Recorder).typeConstructor, List.fill(3)(definitions.AnyTpe))
      val recorders = appliedType(rootMirror.getRequiredClass(TracedMatch.Recorders).typeConstructor, List(tpe))
      val loader =
        typer.typedPos(pos)(Apply(Select(Literal(Constant(currentOwner.enclosingTopLevelClass.tpe_*)), TermName("getClassLoader")), Nil))
      count += 1
      val symbol = currentOwner.newValue(TermName("recorder$" + count), pos, Flags.SYNTHETIC.toLong).setInfo(tpe)
      val obtained = typer.typedPos(pos)(Apply(Select(gen.mkCast(loader, recorders), nme.apply), List(Literal(Constant(count)))))
      atPos(pos)(ValDef(symbol, obtained)).setType(NoType)
    }

    /** The pattern matcher looks for `@unchecked` at the outside. */
    private def tapSelector(selector: Tree, recorder: Recorder, first: Position): Tree = selector match {
      case Typed(inner, tpt) if tpt.tpe.annotations.nonEmpty => treeCopy.Typed(selector, tapSelector(inner, recorder, first), tpt)
      case _                                                 => recorder.tap("subject", first, selector)
    }

    private def traceCase(each: CaseDef, recorder: Recorder, first: Position): CaseDef = {
      def note(kind: String, at: Position, value: Tree, name: String = "") =
        recorder.note(kind, at, value.setPos(each.body.pos.focus), name)
      def nothing = Literal(Constant(null))
      val at = each.pat.pos
      if (!isOwn(each)) deriveCaseDef(each)(preceded(List(note("unmatched", first, nothing)), _))
      else {
        val guard = if (each.guard.isEmpty) each.guard else preceded(List(recorder.note("asks", at)), recorder.tap("guard", at, each.guard))
        val bound =
          bindersOf(each.pat, each, isFree = true).map(binder => note("bound", at, gen.mkAttributedIdent(binder), binder.decodedName))
        treeCopy.CaseDef(each, each.pat, guard, preceded(note("chosen", at, nothing) :: bound, each.body))
      }
    }

    /** The compiler fetches only the parts that a case uses, so one that it does not is shown only if fetching it runs no code. */
    private def bindersOf(pattern: Tree, within: CaseDef, isFree: Boolean): List[Symbol] = pattern match {
      case Bind(name, body) if name.isTermName =>
        def isUsed = List(within.guard, within.body).exists(_.exists(_.symbol == pattern.symbol))
        List(pattern.symbol).filter(_ => name != nme.WILDCARD && (isFree || isUsed)) ++ bindersOf(body, within, isFree)
      case UnApply(call, parts) =>
        val content = call.tpe.baseType(definitions.OptionClass).typeArgs
        val isPlain = call.symbol.name == nme.unapply && content.exists(parts.size == 1 || definitions.isTupleType(_))
        parts.flatMap(bindersOf(_, within, isFree && isPlain))
      case Apply(constructor, parts) =>
        parts.flatMap(bindersOf(_, within, isFree && !definitions.isVarArgTypes(constructor.tpe.paramTypes)))
      case Typed(inner, _) => bindersOf(inner, within, isFree)
      case _               => Nil
    }
  }

  /** After the pattern matcher: its tests, its calls of extractors, and its `MatchError`. */
  private final class TestTracer(private var current: Option[(Recorder, TracedMatch)]) extends Transformer {

    /** The values that hold an extractor's result, each with the place of its call. */
    private val results = mutable.Map.empty[Symbol, Position]

    override def transform(tree: Tree): Tree = (tree, current) match {
      case (Block(List(definition: ValDef), _), outer) if definition.hasAttachment[TracedMatch] =>
        current = definition.attachments.get[TracedMatch].map(traced => (new Recorder(definition.symbol), traced))
        try super.transform(tree)
        finally current = outer
      case (If(test, yes, no), Some((recorder, traced))) if isInPattern(tree.pos, traced) =>
        treeCopy.If(tree, tapTests(test, recorder, traced), transform(yes), transform(no))
      case (ValDef(_, _, _, call: Apply), Some((_, traced))) if isExtractor(call.symbol) && isInPattern(call.pos, traced) =>
        results(tree.symbol) = call.pos
        super.transform(tree)
      case (call: Apply, Some((recorder, traced))) if isExtractor(call.symbol) && isInPattern(call.pos, traced) =>
        preceded(List(recorder.note("calls", call.pos)), recorder.tap("returned", call.pos, call))
      case (Throw(error), Some((recorder, _))) if error.tpe.typeSymbol == definitions.MatchErrorClass && tree.pos.isDefined =>
        preceded(List(recorder.note("unmatched", tree.pos)), super.transform(tree))
      case _ => super.transform(tree)
    }

    /** The pattern matcher joins the tests of several parts with `&&`, and gives them all the place of the first. */
    private def tapTests(test: Tree, recorder: Recorder, traced: TracedMatch): Tree = test match {
      case Apply(and @ Select(left, nme.ZAND), List(right)) =>
        treeCopy.Apply(test, treeCopy.Select(and, tapTests(left, recorder, traced), nme.ZAND), List(tapTests(right, recorder, traced)))
      // A block holds alternatives or a guard, which report by themselves. A name holds the outcome of several tests of an earlier case.
      case _: Block | _: Ident => transform(test)
      case _                   =>
        val ofResult = test.collect { case name: Ident if results.contains(name.symbol) => results(name.symbol) }
        val place = ofResult.headOption.getOrElse(test.pos)
        if (isInPattern(place, traced)) recorder.tap("test", place, transform(test)) else transform(test)
    }

    private def isExtractor(method: Symbol): Boolean = method != null && (method.name == nme.unapply || method.name == nme.unapplySeq)

    private def isInPattern(pos: Position, traced: TracedMatch): Boolean =
      if (pos.isRange) traced.isInPattern(pos.start, pos.end) else pos.isDefined && traced.isInPattern(pos.point, pos.point + 1)
  }
}
