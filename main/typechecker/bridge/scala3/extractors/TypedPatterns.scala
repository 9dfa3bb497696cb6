package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.util.Spans.Span
import scala.collection.mutable

/** What the typer made of the patterns in `root`, by their place in the text. */
final class TypedPatterns(root: Tree)(using Context):
  private val inputs = mutable.TreeMap.empty[Int, Type]
  private val partials, filters = mutable.TreeSet.empty[Int]
  private val unapplies = mutable.LongMap.empty[UnApply]
  private val values = mutable.LongMap.empty[Type]
  private val tested = mutable.HashMap.empty[Int, Type]
  private val tagged = mutable.TreeMap.empty[Int, Type]
  private val binders = mutable.HashMap.empty[(Name, Int), Symbol]
  private val shown = mutable.HashMap.empty[Type, String]

  def inputOf(pattern: Span): Option[Type] = inputs.range(pattern.start, pattern.end).values.headOption.filter(Extractions.isKnown)
  def isPartial(pattern: Span): Boolean = partials.range(pattern.start, pattern.end).nonEmpty
  def isFilter(pattern: Span): Boolean = filters.range(pattern.start, pattern.end).nonEmpty
  def unapplyAt(pattern: Span): Option[UnApply] = unapplies.get(keyOf(pattern))
  def testedAt(pattern: Span): Option[Type] = tested.get(pattern.end).orElse(tagIn(pattern)).filter(Extractions.isKnown)

  /** The type that a `ClassTag` or `TypeTest` tests within the pattern. */
  def tagIn(pattern: Span): Option[Type] = tagged.range(pattern.start, pattern.end + 1).values.headOption

  /** The type of a definition's right side. */
  def typeOfValue(rhs: Span): Option[Type] = values.get(keyOf(rhs)).map(_.widen).filter(Extractions.isKnown)
  def binder(name: Name, start: Int): Option[Type] = binders.get((name, start)).map(_.info.widenExpr).filter(Extractions.isKnown)

  def show(tpe: Type): String = shown.getOrElseUpdate(tpe, plainly(tpe).show)

  private def plainly(tpe: Type): Type = tpe.stripTypeVar.stripAnnots match
    case constant: ConstantType               => constant.widen
    case repeated if repeated.isRepeatedParam => defn.SeqType.appliedTo(repeated.argInfos.head)
    case other                                => other

  private def keyOf(span: Span): Long = Patterns.key(span.start, span.end)

  private def addInputs(cases: List[CaseDef], input: Type): Unit =
    for each <- cases; place <- TypedPatterns.placeOf(each.pat) do inputs.getOrElseUpdate(place.start, input)

  private def add(tree: Tree): Unit = tree match
    case whole @ Match(selector, cases) =>
      addInputs(cases, selector.typeOpt.widen)
      if TypedPatterns.isFilter(whole) then filters += cases.head.pat.span.start
    case Try(_, cases, _) => addInputs(cases, defn.ThrowableType)
    case Block(List(method: DefDef), closure: Closure) if closure.typeOpt.derivesFrom(defn.PartialFunctionClass) =>
      method.rhs match
        case Match(_, first :: _) => partials ++= TypedPatterns.placeOf(first.pat).map(_.start)
        case _                    => ()
    case pattern @ UnApply(fun, _, parts) =>
      val isTag = fun.symbol.exists && (fun.symbol.owner.derivesFrom(defn.TypeTestClass) || fun.symbol.owner == defn.ClassTagClass)
      // The pattern within a tag's extractor comes later, and takes its place.
      unapplies(keyOf(tree.span)) = pattern
      for part <- parts if isTag do tagged(tree.span.start) = part.typeOpt.widen
    case Typed(Ident(nme.WILDCARD), tpt)                         => tested(tree.span.end) = tpt.typeOpt
    case definition: (Bind | ValDef) if definition.symbol.exists =>
      for start <- List(tree.span.start, tree.span.point) do binders((definition.name, start)) = definition.symbol
      definition match
        case value: ValDef if isWritten(value.rhs) => values(keyOf(value.rhs.span)) = value.rhs.typeOpt
        case _                                     => ()
    case _ => ()

  private val traverser = new UnexpandedTraverser:
    def visit(tree: Tree)(using Context): Unit =
      if tree.span.exists then add(tree)
  traverser.traverse(root)

object TypedPatterns:
  /** Lies within the pattern, if the learner wrote it. A tag's extractor keeps only the point where its type starts. */
  def placeOf(pattern: Tree)(using Context): Option[Span] = pattern match
    case _ if isWritten(pattern)                                                             => Some(pattern.span)
    case _: UnApply if pattern.span.exists && pattern.source.path == job.report.subject.name =>
      Some(Span(pattern.span.start, pattern.span.start + 1))
    case _ => None

  /** Whether this is the test by which a `for` skips elements. */
  def isFilter(tree: Match)(using Context): Boolean = tree.cases match
    case List(CaseDef(own, EmptyTree, _: Literal), CaseDef(other, EmptyTree, _: Literal)) =>
      isWritten(own) && (!isWritten(other) || other.span.start < own.span.end)
    case _ => false
