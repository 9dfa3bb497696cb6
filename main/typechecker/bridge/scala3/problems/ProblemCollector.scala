package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Symbols.defn
import dotty.tools.dotc.core.TypeComparer
import dotty.tools.dotc.core.Types.*
import tutor.problems.{Describer, ErrorDetails, Problem, Problems, StuckMatch, StuckReason}

final class ProblemCollector extends Collector:
  override def isLate: Boolean = true

  private var found = Option.empty[List[Problem]]

  def afterTyper(unit: CompilationUnit)(using Context): List[Problem] =
    if found.isEmpty then found = Some(problems)
    found.get

  private def problems(using Context): List[Problem] =
    val errors = job.report.errors
    if errors.isEmpty then Nil else job.typedCode.toList.flatMap(Problems(_, Scala3Errors()).of(errors))

private final class Scala3Errors(using Context) extends ErrorDetails[Type]:
  def mismatchOf(error: Reported): Option[(Type, Type)] = job.mismatches.of(error)

  def stuckMatchIn(tpe: Type, describe: Describer[Type]): Option[StuckMatch] =
    matchTypeOf(tpe.widen.dealias)
      .filterNot(_.tryNormalize.exists)
      .flatMap: stuck =>
        val selector = stuck.scrutinee
        val (ruledOut, rest) = stuck.cases.map(patternOf).span(TypeComparer.provablyDisjoint(selector, _))
        val reason = rest.headOption match
          case None                                            => Some(StuckReason.NoCase)
          case Some(pattern) if selector.frozen_<:<(pattern)   => None
          case Some(_) if !selector.dealias.typeSymbol.isClass => Some(StuckReason.Abstract)
          case Some(pattern) if pattern.frozen_<:<(selector)   => Some(StuckReason.Wider)
          case Some(_)                                         => Some(StuckReason.Overlaps)
        val (passed, patterns) = (ruledOut.map(describe.text), (ruledOut ++ rest).map(describe.text))
        reason.map(StuckMatch(describe.text(tpe), describe.outline(selector), passed, rest.headOption.map(describe.outline), _, patterns))

  private def matchTypeOf(tpe: Type): Option[MatchType] = tpe match
    case found: MatchType                             => Some(found)
    case applied: AppliedType if applied.isMatchAlias => matchTypeOf(applied.superType.dealias)
    case _                                            => None

  /** A type that the case binds becomes a wildcard. */
  private def patternOf(written: Type): Type = written match
    case binding: HKTypeLambda      => patternOf(binding.resultType).substParams(binding, binding.paramInfos.map(_ => TypeBounds.empty))
    case defn.MatchCase(pattern, _) => pattern
    case other                      => other
