import { lineOf } from '../../shared/lines'
import type { Derivation } from '../../typechecker/facts/derivation'
import type { Comparison, Occurrence, ParameterUse } from '../../typechecker/facts/variance'
import type { Compilation } from '../../typechecker/results'
import type { Span } from '../../typechecker/snippet'
import type { Explanation, PositionMark, Step } from '../explanation'
import { comparisonsIn, parametersIn } from './facts'
import { marksOf, misplacedStep, parameterStep } from './parameters'
import { forbids } from './positions'
import { failsByInvariance } from './signs'
import { comparisonStep } from './subtyping'

export function explainVariance(
  compilation: Compilation,
  code: string,
): { explanations: Explanation[]; marks: PositionMark[] } {
  const at = (span: Span, root: Step): Explanation => {
    const line = lineOf(code, span.from)
    return { topic: 'variance', line, span, root }
  }

  // The compiler is the authority: nothing is shown that goes against its verdict.
  const parameters = parametersIn(compilation).filter((use) =>
    use.occurrences.some(isReported)
      ? misplacedIn(use).some(isReported)
      : misplacedIn(use).length === 0 || compilation.stoppedEarly,
  )
  const comparisons = comparisonsIn(compilation).filter(
    (each) => each.derivation.holds || each.diagnostic !== undefined,
  )

  const explanations = [
    ...comparisons.map((each) => ({
      ...at(each.span, comparisonStep(each, parameters)),
      diagnostic: each.diagnostic,
    })),
    ...parameters.flatMap((use) => {
      const misplaced = misplacedIn(use)
      // Only reported places are shown. The compiler may have stopped before the others.
      if (misplaced.length > 0)
        return misplaced.filter(isReported).map((each) => ({
          ...at(each.span, misplacedStep(use, each)),
          diagnostic: each.diagnostics[0],
        }))
      const isWorthIt = use.occurrences.length > 0 || use.declared !== 'invariant'
      return isWorthIt ? [at(use.span, parameterStep(use))] : []
    }),
  ]
  return {
    explanations,
    marks: isAboutVariance(parameters, comparisons) ? allMarks(parameters) : [],
  }
}

function misplacedIn({ occurrences, declared }: ParameterUse): Occurrence[] {
  return occurrences.filter((each) => forbids(each, declared))
}

const isReported = ({ diagnostics }: Occurrence): boolean => diagnostics.length > 0

/** Marks are shown only in code about variance, because they would confuse a beginner elsewhere. */
function isAboutVariance(parameters: ParameterUse[], comparisons: Comparison[]): boolean {
  const blamesInvariance = (step: Derivation): boolean =>
    !step.holds &&
    step.premises.some((each) => failsByInvariance(each, step) || blamesInvariance(each))
  return (
    parameters.some(({ declared }) => declared !== 'invariant') ||
    comparisons.some(({ derivation }) => blamesInvariance(derivation))
  )
}

/**
 * Gives one mark for each place. An occurrence can count twice, as in a nested class's field and
 * constructor.
 */
function allMarks(parameters: ParameterUse[]): PositionMark[] {
  const byPlace = new Map<number, PositionMark>()
  for (const mark of parameters.flatMap(marksOf)) {
    if (!byPlace.get(mark.span.from)?.offends) byPlace.set(mark.span.from, mark)
  }
  return [...byPlace.values()].sort((a, b) => a.span.from - b.span.from)
}
