package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Implicits.ContextualImplicits
import dotty.tools.dotc.typer.ProtoTypes.{constrained, wildApprox}
import dotty.tools.dotc.typer.{SearchRoot, Typer}
import dotty.tools.dotc.util.NoSourcePosition
import dotty.tools.dotc.util.Spans.Span
import scala.collection.mutable

/** Tells `NearMissFinder` about one search of Scala 3. */
final class Scala3SearchScope(goal: ImplicitGoal)(using Context) extends SearchScope[Symbol, Type]:
  private val query = goal.query
  private val place = query.context

  lazy val wanted: Type = wildApprox(query.target)
  lazy val view: Option[View[Type]] =
    query.view.map(each => each.copy(from = wildApprox(each.from), expected = each.expected.map(wildApprox(_))))

  def isInside(symbol: Symbol): Boolean = place.owner.ownersIterator.contains(symbol)
  def wasFollowed(symbol: Symbol): Boolean =
    goal.attempts.exists(attempt => attempt.candidate.ref.symbol == symbol && attempt.needs.nonEmpty)
  def isNamed(symbol: Symbol): Boolean = meaningsOf(symbol, place).contains(symbol)
  def hiderOf(symbol: Symbol): Option[Extent] = meaningsOf(symbol, place).headOption.flatMap(definitionSpan)

  def isLexical(symbol: Symbol): Boolean =
    if symbol.is(ExtensionMethod) then
      place.outersIterator.exists(outer => outer.owner.exists && meaningsOf(symbol, outer).contains(symbol))
    else holds(place.implicits, symbol)

  def isInCompanions(entry: Declared[Symbol]): Boolean =
    ctx.run.nn.implicitScope(query.approximation).companionRefs.showAsList.exists(companion => entry.home.contains(companion.symbol))

  def standsLater(symbol: Symbol): Boolean = symbol.is(Given) && symbol.span.exists && place.owner.ownersIterator.exists: asker =>
    asker.is(Given) && asker.maybeOwner == symbol.owner && asker.span.exists && asker.span.start < symbol.span.start

  override def starImportOf(home: Symbol): Option[Extent] =
    val imports = place.outersIterator.filter(_.isImportContext).map(_.importInfo.nn)
    val stars = imports
      .filter(each => !each.isRootImport && each.site.termSymbol == home)
      .flatMap: each =>
        each.selectors
          .find(selector => selector.isWildcard && !selector.isGiven && isWritten(selector))
          .map(star => Extent(each.qualifier.span.start, star.span.end))
    stars.nextOption()

  def trying[R](entry: Declared[Symbol])(use: Trial[Type] => R): R = use(Scala3Trial(entry)(using quietly(place)))

  /** Several imports can each bring an extension method of one name. */
  private def meaningsOf(symbol: Symbol, there: Context): List[Symbol] = inContext(quietly(there)):
    val others = mutable.ListBuffer.empty[TermRef]
    val isExtension = symbol.is(ExtensionMethod)
    Typer().findRef(
      symbol.name,
      WildcardType,
      if isExtension then ExtensionMethod else EmptyFlags,
      EmptyFlags,
      NoSourcePosition,
      if isExtension then others else null
    ) match
      case named: NamedType => (named :: others.toList).flatMap(_.denot.alternatives).map(_.symbol)
      case _                => Nil

  private def holds(implicits: ContextualImplicits | Null, symbol: Symbol): Boolean =
    implicits != null && (implicits.refs.exists(_.underlyingRef.symbol == symbol) || holds(implicits.outerImplicits, symbol))

/** Returns a context with the same scope, in which no error is reported and no constraint is kept. */
private def quietly(there: Context)(using Context): FreshContext =
  there.fresh.setTyperState(ctx.fresh.setExploreTyperState().typerState).setSearchHistory(SearchRoot()).setTyper(Typer())

private final class Scala3Trial(entry: Declared[Symbol])(using Context) extends Trial[Type]:
  val heading: Heading[Type] = headingFrom(infoOf(entry), generic => generic.instantiate(constrained(generic)))

  def fits(found: Type, required: Type): Boolean = found <:< required
  def canBeFound(need: Type): Boolean = !ctx.typer.inferImplicitArg(ImplicitQuery.snapshot(need), Span(0)).tpe.isError
