package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.transform.MacroTransform
import dotty.tools.dotc.util.Property
import dotty.tools.dotc.util.Spans.Span

/** Makes matches report what they do: see TracedMatch. */
abstract class MatchTracing extends MacroTransform:
  override def isRunnable(using Context): Boolean = job.report.request.trace && super.isRunnable
  override def isCheckable: Boolean = false

private val TracedKey: Property.StickyKey[TracedMatch] = Property.StickyKey()

private final class Recorder(symbol: Symbol):
  def note(kind: String, at: Span, value: Tree, name: String = "")(using Context): Tree =
    val event = Literal(Constant(TracedMatch.event(kind, at.start, at.end, name)))
    ref(symbol).select(nme.apply).appliedTo(event, value).withSpan(value.span)

  def tap(kind: String, at: Span, value: Tree)(using Context): Tree =
    if value.tpe.isNothingType then value else note(kind, at, value).cast(value.tpe.widen).withSpan(value.span)

  /** The note takes the span of `tree`, so that line numbers stay as they were. */
  def before(kind: String, at: Span, tree: Tree)(using Context): Tree =
    Block(List(note(kind, at, nullLiteral.withSpan(tree.span))), tree).withSpan(tree.span)

/** Before the pattern matcher: the value, and the case that is taken. */
final class TraceCases extends MatchTracing:
  def phaseName: String = "traceCases"

  protected def newTransformer(using Context): Transformer = new Transformer:
    private var count = 0

    override def transform(tree: Tree)(using Context): Tree = super.transform(tree) match
      case whole @ Match(selector, cases) if isTraced(whole) =>
        count += 1
        val definition = newRecorder(count, whole.span.startPos)
        val recorder = Recorder(definition.symbol)
        def places(trees: List[Tree]) = trees.flatMap(TypedPatterns.placeOf).map(each => (each.start, each.end))
        definition.putAttachment(TracedKey, TracedMatch(places(cases.map(_.pat)), places(cases.map(_.guard))))
        val first = TypedPatterns.placeOf(cases.head.pat).get
        Block(List(definition), cpy.Match(whole)(recorder.tap("subject", first, selector), cases.map(traceCase(_, recorder, first))))
          .withSpan(whole.span)
      case other => other

  private def isTraced(tree: Match)(using Context): Boolean =
    val isCopy = TypedPatterns.isFilter(tree) || ctx.owner.name == nme.isDefinedAt && ctx.owner.is(Synthetic)
    val isOrdinary = !tree.isInline && !tree.isSubMatch && !tree.cases.exists(_.body.isInstanceOf[SubMatch])
    tree.cases.headOption.flatMap(first => TypedPatterns.placeOf(first.pat)).isDefined && isOrdinary && !isCopy

  private def newRecorder(index: Int, span: Span)(using Context): ValDef =
    val tpe = requiredClassRef(TracedMatch.Recorder).appliedTo(List.fill(3)(defn.AnyType))
    val loader = clsOf(ctx.owner.topLevelClass.typeRef).select("getClassLoader".toTermName).appliedToNone
    val obtained = loader.cast(requiredClassRef(TracedMatch.Recorders).appliedTo(tpe)).select(nme.apply).appliedTo(Literal(Constant(index)))
    ValDef(newSymbol(ctx.owner, s"recorder$$$index".toTermName, Synthetic, tpe, coord = span), obtained.ensureConforms(tpe)).withSpan(span)

  private def traceCase(each: CaseDef, recorder: Recorder, first: Span)(using Context): CaseDef =
    val CaseDef(pattern, guard, body) = each
    val traced = TypedPatterns
      .placeOf(pattern)
      .fold(recorder.before("unmatched", first, body)): place =>
        val bound = patVars(pattern)
          .filter(_.isTerm)
          .map: binder =>
            recorder.note("bound", place, ref(binder).withSpan(body.span), binder.name.toString)
        recorder.before("chosen", place, seq(bound, body).withSpan(body.span))
    cpy.CaseDef(each)(pattern, guard, traced)

/** After the pattern matcher: its tests, the guards, its calls of extractors, and its `MatchError`. */
final class TraceTests extends MatchTracing:
  def phaseName: String = "traceTests"

  protected def newTransformer(using Context): Transformer = new Transformer:
    private var current: Option[(Recorder, TracedMatch)] = None

    override def transform(tree: Tree)(using Context): Tree = (tree, current) match
      case (Block((definition: ValDef) :: _, _), outer) if definition.hasAttachment(TracedKey) =>
        current = Some((Recorder(definition.symbol), definition.attachment(TracedKey)))
        try super.transform(tree)
        finally current = outer
      case (If(test, yes, no), Some((recorder, traced))) => cpy.If(tree)(tapTests(test, recorder, traced), transform(yes), transform(no))
      case (call: Apply, Some((recorder, traced))) if isExtractor(call.symbol) && isInPattern(funPart(call), traced) =>
        val at = funPart(call).span
        recorder.before("calls", at, recorder.tap("returned", at, call))
      case (Apply(fun, List(error)), Some((recorder, _))) if fun.symbol == defn.throwMethod && error.tpe.isRef(defn.MatchErrorClass) =>
        recorder.before("unmatched", Span(0), super.transform(tree))
      case _ => super.transform(tree)

    /** The pattern matcher joins a case's tests with `&&`. */
    private def tapTests(test: Tree, recorder: Recorder, traced: TracedMatch)(using Context): Tree = test match
      case _ if isWritten(test) && traced.isGuard(test.span.start, test.span.end) =>
        recorder.before("asks", test.span, recorder.tap("guard", test.span, transform(test)))
      case Apply(and @ Select(left, nme.ZAND), List(right)) =>
        cpy.Apply(test)(cpy.Select(and)(tapTests(left, recorder, traced), nme.ZAND), List(tapTests(right, recorder, traced)))
      case _ if isInPattern(test, traced) => recorder.tap("test", test.span, transform(test))
      case _                              => transform(test)

  private def isExtractor(method: Symbol)(using Context): Boolean =
    method.exists && (method.name == nme.unapply || method.name == nme.unapplySeq) && !Extractions.isOfCaseClass(method)

  private def isInPattern(tree: Tree, traced: TracedMatch)(using Context): Boolean =
    tree.span.exists && tree.source.path == job.report.subject.name && traced.isInPattern(tree.span.start, tree.span.end)
