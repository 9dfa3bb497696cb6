package tutor
package inference

import tutor.code.{Code, Form}
import tutor.problems.Describer

/**
 * The place where an unwanted type was first inferred. `path` leads there from the error, and ends with the code that joined or inferred
 * it. `other` is code of a type that would have done.
 */
private final case class Culprit[T](
    cause: Cause,
    path: List[Code],
    origin: Contribution[T],
    other: Option[Contribution[T]],
    variable: Option[Variable[T]],
    inferred: Option[T]
)

/** One of the values that a type must have room for. `part` is the part of its type that matters to the error. */
private final case class Contribution[T](code: Code, tpe: T, part: T, isPart: Boolean = false)

/** Follows a part of a type back to the place where inference made it. A type that somebody wrote has no culprit. */
private final class Culprits[T](describe: Describer[T], parts: TypeParts[T], variables: Variables[T], sources: Sources[T]) {
  import describe.typed.types
  import variables.typeOf

  /** `fits` says whether another type in place of `part` would have done. Without it, any mix of unrelated types is to blame. */
  def of(code: Code, part: T, fits: Option[T => Boolean]): Option[Culprit[T]] = new Search(part, fits).from(code, 0)

  def in(variable: Variable[T], part: T, fits: Option[T => Boolean]): Option[Culprit[T]] = {
    val search = new Search(part, fits)
    val found = firstOf(search.behind(variable))(search.from(_, 1)).orElse(search.at(variable))
    found.map(each => each.copy(path = variable.callee.wholeCall :: each.path))
  }

  private final class Search(part: T, fits: Option[T => Boolean]) {
    private val seen = scala.collection.mutable.Set.empty[Code]

    def from(code: Code, depth: Int): Option[Culprit[T]] = if (depth >= Tracer.deepest || seen.size > 200 || !seen.add(code)) None
    else {
      val source = sources.of(code)
      // In 2.12 the result of `map` is a type parameter of its own, which the others decide.
      val reachesResult = source.reason == Reason.Parameter || source.reason == Reason.Pattern || source.variables.exists(each =>
        each.isIn(each.call.result) && holdsPart(each)
      )
      val inferred = source.variables.filter(each => reachesResult && holdsPart(each))
      val earlier = source.from.filter(typeOf(_).exists(parts.contains(_, part))) ++ inferred.flatMap(behind)
      firstOf(earlier)(from(_, depth + 1))
        .orElse(at(source))
        .orElse(firstOf(inferred)(at))
        .map(found => found.copy(path = source.code :: found.path))
    }

    private def holdsPart(variable: Variable[T]): Boolean = variable.solution.exists(parts.contains(_, part))

    def behind(variable: Variable[T]): List[Code] = variable.lowerBounds.filter(each => parts.contains(each.tpe, part)).flatMap(_.code)

    private def at(source: TypeSource[T]): Option[Culprit[T]] = typeOf(source.code).flatMap { whole =>
      def itself(cause: Cause, tpe: T, other: Option[Contribution[T]]) =
        Culprit[T](cause, Nil, Contribution(source.code, tpe, tpe), other, None, Some(whole))
      val results = source.from.flatMap(each => typeOf(each).map(tpe => Contribution(each, tpe, tpe)))
      source.reason match {
        case Reason.NoElse if parts.standsFor(whole, part) =>
          results
            .find(each => !describe.isUnit(each.tpe) && !parts.isBottom(each.tpe) && fits.forall(_(each.tpe)))
            .map(yes => itself(Cause.NoElse, whole, Some(yes)))
        case Reason.EnumCase if parts.standsFor(whole, part) =>
          source.member.map(_.signature.result).filter(own => fits.exists(_(own))).map(itself(Cause.EnumWidened, _, None))
        case Reason.Branches =>
          joined(whole, results).map { case (odd, other) => Culprit[T](Cause.MixedBranches, Nil, odd, Some(other), None, Some(whole)) }
        case _ => None
      }
    }

    def at(variable: Variable[T]): Option[Culprit[T]] = variable.solution.flatMap { solution =>
      val call = variable.callee.wholeCall
      val all = variable.lowerBounds.flatMap(each =>
        each.code.map(code => Contribution(code, each.tpe, each.tpe, !typeOf(code).exists(parts.isEquivalent(_, each.tpe))))
      )
      val isFree = types.isNothing(solution) && variable.lowerBounds.isEmpty && !variables
        .passedTo(variable.callee, variable.call)
        .exists(each => variable.isIn(each.formal))
      if (isFree)
        Some(
          Culprit(Cause.NoBound, Nil, Contribution(call, typeOf(call).getOrElse(solution), solution), None, Some(variable), Some(solution))
        )
      else
        joined(solution, all).map { case (odd, other) =>
          Culprit(Cause.MixedArguments, Nil, odd, Some(other), Some(variable), Some(solution))
        }
    }

    /** Returns the value whose type made the common type too wide, and one value whose type was fine. */
    private def joined(whole: T, all: List[Contribution[T]]): Option[(Contribution[T], Contribution[T])] =
      parts.pathTo(whole, part).flatMap { path =>
        val values = all
          .flatMap(each => parts.at(each.tpe, path).map(inner => each.copy(part = inner)))
          .filter(each => !parts.isBottom(each.part) && !parts.isUnsolved(each.part))
        val (fitting, unfit) = values.partition(each => fits.forall(_(each.part)))
        if (fitting.isEmpty) None
        else if (unfit.nonEmpty) Some((unfit.head, fitting.head))
        else if (parts.isWide(part)) oddOneOut(values)
        else None
      }

    /** Of the types in the mix, the commonest narrow one is taken to be meant. */
    private def oddOneOut(values: List[Contribution[T]]): Option[(Contribution[T], Contribution[T])] = {
      val narrow = values.filterNot(each => parts.isWide(each.part)).take(50)
      for {
        usual <- narrow.sortBy(each => -narrow.count(other => parts.isEquivalent(each.part, other.part))).headOption
        odd <- values
          .filterNot(each => types.conforms(each.part, usual.part))
          .sortBy(each => parts.isSmallerNumber(usual.part, each.part))
          .headOption
        if odd.code.form != Form.Case
      } yield (odd, usual)
    }
  }
}
