import type { Comparison, Occurrence, ParameterUse } from '../../typechecker/facts/variance'
import type { Compilation } from '../../typechecker/results'

export function comparisonsIn({ facts }: Pick<Compilation, 'facts'>): Comparison[] {
  return (facts.variance ?? []).filter((fact) => fact.kind === 'comparison')
}

/** The snippet's type parameters, and the copies that the compiler makes in an enum's cases. */
export function parametersAndCopiesIn({ facts }: Pick<Compilation, 'facts'>): ParameterUse[] {
  return (facts.variance ?? []).filter((fact) => fact.kind === 'parameter')
}

/** The snippet's type parameters. An enum's copies in its cases count as the one that the learner wrote. */
export function parametersIn({ facts }: Pick<Compilation, 'facts'>): ParameterUse[] {
  const uses = parametersAndCopiesIn({ facts })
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
