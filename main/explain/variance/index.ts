import { lineOf } from '../../shared/lines'
import type { Derivation } from '../../typechecker/facts/derivation'
import type { Comparison, Occurrence, ParameterUse } from '../../typechecker/facts/variance'
import type { Compilation } from '../../typechecker/results'
import type { Span } from '../../typechecker/snippet'
import type { Explanation, PositionMark, Step } from '../explanation'
import { marksOf, misplacedStep, parameterStep } from './parameters'
import { forbids } from './positions'
import { comparisonStep } from './subtyping'

export function explainVariance(
  compilation: Compilation,
  code: string,
): { explanations: Explanation[]; marks: PositionMark[] } {
  const facts = compilation.facts.variance ?? []
  const at = (span: Span, root: Step): Explanation => {
    const line = lineOf(code, span.from)
    return { topic: 'variance', line, span, root }
  }

  // The compiler is the authority: nothing is shown that goes against its verdict.
  const agreesWithCompiler = (use: ParameterUse): boolean => {
    if (misplacedIn(use).length > 0) return compilation.outcome !== 'accepted'
    if (use.declared === 'invariant' || compilation.stoppedEarly) return true
    return !use.occurrences.some(({ span }) => hasErrorAt(compilation, span, code))
  }
  const parameters = withEnumCases(facts.filter((fact) => fact.kind === 'parameter')).filter(
    agreesWithCompiler,
  )
  const comparisons = facts
    .filter((fact) => fact.kind === 'comparison')
    .filter((each) => each.derivation.holds || hasErrorAt(compilation, each.span, code))

  const explanations = [
    ...comparisons.map((each) => ({
      ...at(each.span, comparisonStep(each, parameters)),
      diagnostic: each.diagnostic,
    })),
    ...parameters.flatMap((use) => {
      const misplaced = misplacedIn(use)
      if (misplaced.length > 0)
        return misplaced.map((each) => at(each.span, misplacedStep(use, each)))
      const isWorthIt = use.occurrences.length > 0 || use.declared !== 'invariant'
      return isWorthIt ? [at(use.span, parameterStep(use))] : []
    }),
  ]
  return {
    explanations,
    marks: isAboutVariance(parameters, comparisons) ? allMarks(parameters) : [],
  }
}

/** The learner wrote the enum's parameter alone, so its copies in the cases count as that one. */
function withEnumCases(uses: ParameterUse[]): ParameterUse[] {
  const copies = uses.filter(({ inherited }) => inherited)
  const isInParent = ({ links }: Occurrence): boolean => links[0]?.kind === 'parent'
  const isCaseOf = (use: ParameterUse, { name, occurrences }: ParameterUse): boolean =>
    name === use.name &&
    occurrences.some((each) => isInParent(each) && each.links[1]?.owner === use.owner)
  return uses
    .filter(({ inherited }) => !inherited)
    .map((use) => {
      const inCases = copies
        .filter((copy) => isCaseOf(use, copy))
        .flatMap((copy) => copy.occurrences)
      const written = inCases.filter((each) => each.exact || !isInParent(each))
      return { ...use, occurrences: [...use.occurrences, ...written] }
    })
}

function misplacedIn({ occurrences, declared }: ParameterUse): Occurrence[] {
  return occurrences.filter((each) => forbids(each, declared))
}

/** On the same lines: for a bound, one compiler points at the argument and another at the definition. */
function hasErrorAt({ diagnostics }: Compilation, { from, to }: Span, code: string): boolean {
  const start = code.lastIndexOf('\n', from) + 1
  const end = code.includes('\n', to) ? code.indexOf('\n', to) : code.length
  return diagnostics.some(
    ({ severity, span }) =>
      severity === 'error' && span.from <= end && span.to >= Math.min(start, from),
  )
}

/** Signs on every generic class would only puzzle someone who has not met variance. */
function isAboutVariance(parameters: ParameterUse[], comparisons: Comparison[]): boolean {
  const blamesInvariance = ({ holds, argument, premises }: Derivation): boolean =>
    !holds && (argument?.variance === 'invariant' || premises.some(blamesInvariance))
  return (
    parameters.some(({ declared }) => declared !== 'invariant') ||
    comparisons.some(({ derivation }) => blamesInvariance(derivation))
  )
}

/** One mark a place. An occurrence can count twice, as in a nested class's field and constructor. */
function allMarks(parameters: ParameterUse[]): PositionMark[] {
  const byPlace = new Map<number, PositionMark>()
  for (const mark of parameters.flatMap(marksOf)) {
    if (!byPlace.get(mark.span.from)?.offends) byPlace.set(mark.span.from, mark)
  }
  return [...byPlace.values()].sort((a, b) => a.span.from - b.span.from)
}
