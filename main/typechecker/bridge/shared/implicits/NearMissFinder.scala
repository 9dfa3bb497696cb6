package tutor

import tutor.NearMissProblem._
import tutor.problems.Describer

/** Says what one failed search almost found. `parameter` is the name of the parameter that it was to fill. */
final class NearMissFinder[S, T](
    known: KnownDeclarations[S, T],
    describe: Describer[T],
    scope: SearchScope[S, T],
    parameter: Option[String]
) {
  import known.compiler
  import compiler.traitsOf

  private val fitting = new Fitting(compiler, describe, scope)

  def best: List[NearMiss] = {
    // The libraries' imports add members and instances. Going through them for each mismatch would cost a tenth of its check.
    val imported = if (scope.view.forall(_.member.isDefined)) known.ofLibraries else Nil
    val entries = known.own ++ (if (scope.view.isEmpty) known.around(scope.wanted) else Nil) ++ imported
    val fits =
      for (entry <- entries if !scope.isInside(entry.symbol) && !scope.wasFollowed(entry.symbol); fit <- fitting.of(entry))
        yield (entry, fit)
    val isTie = fits.count { case (entry, fit) => fit == Fit.Exact && isExtension(entry) && scope.isNamed(entry.symbol) } > 1
    val misses = fits.flatMap { case (entry, fit) => missOf(entry, fit, isTie).map(miss => (miss, entry.isOwn)) }
    val own = withoutCoincidences(misses.collect { case (miss, true) => miss })
    // What the learner wrote is likelier to be meant than a library's import, and one such import is advice enough.
    val fromLibraries =
      if (own.exists(miss => miss.problem.rank <= NotImplicit.rank && !(miss.problem == NotImplicit && miss.needsImport))) Nil
      else misses.collect { case (miss, false) => miss }.sortBy(_.problem.rank).take(1)
    val all = (own ++ fromLibraries).sortBy(_.problem.rank)
    val (unlikely, likely) = all
      .filter(miss => all.find(other => other.name == miss.name && other.span == miss.span).exists(_ eq miss))
      .partition(_.problem.rank >= NoInstance.rank)
    (if (likely.isEmpty) unlikely else likely).take(3)
  }

  private def isExtension(entry: Declared[S]): Boolean = traitsOf(entry.symbol).form == ImplicitForm.Extension

  private def missOf(entry: Declared[S], fit: Fit, isTie: Boolean): Option[NearMiss] = {
    val symbol = entry.symbol
    val traits = traitsOf(symbol)
    def as(problem: NearMissProblem) = Some(compiler.describe(entry, problem))
    def isInScope = scope.isLexical(symbol) || scope.isInCompanions(entry)
    def canBeImported = entry.home.isDefined && !traits.isPrivate
    fit match {
      case Fit.Off(problem, other) =>
        val isAtHand = if (problem == OtherResult) isInScope else entry.isOwn && !traits.isParameter || isInScope
        if (traits.isImplicit && isAtHand) as(problem).map(_.copy(otherType = other)) else None
      case Fit.Exact if !traits.isImplicit =>
        if (scope.isNamed(symbol) || scope.isInCompanions(entry)) as(NotImplicit)
        else if (canBeImported && !wantsCommonType) as(NotImplicit).map(_.copy(needsImport = true))
        else None
      case Fit.Exact if scope.standsLater(symbol)                            => as(Later)
      case Fit.Exact if isTie && isExtension(entry) && scope.isNamed(symbol) => as(Tied)
      case Fit.Exact if scope.isLexical(symbol) && !scope.isNamed(symbol)    => as(Shadowed).map(_.copy(hiddenBy = scope.hiderOf(symbol)))
      case Fit.Exact if isInScope                                            => None
      case Fit.Exact if canBeImported                                        =>
        val star = if (traits.form == ImplicitForm.Given) entry.home.flatMap(scope.starImportOf) else None
        as(NotImported).map(_.copy(needsImport = true, starImport = star))
      case Fit.Exact => if (traits.isParameter) None else as(OutOfReach)
    }
  }

  /** Whether a number, a string, a function or a collection is wanted. A program has many such values that are not meant as implicits. */
  private lazy val wantsCommonType: Boolean = scope.view.isEmpty && describe.named(scope.wanted).exists { named =>
    named.isStandard && named.fullName.count(_ == '.') == 1 || List("java.lang.", "scala.collection.").exists(named.fullName.startsWith)
  }

  /** If several values of a common type are not marked as implicit, this keeps only the one that has the parameter's name. */
  private def withoutCoincidences(misses: List[NearMiss]): List[NearMiss] = {
    val (unmarked, others) = misses.partition(_.problem == NotImplicit)
    if (wantsCommonType && unmarked.map(_.name).distinct.size > 1) others ++ unmarked.filter(miss => parameter.contains(miss.name))
    else misses
  }
}
