// Works out which signs a change needs, and what they would rule out. The compiler then judges.
import { replace, type Edit } from '../../../shared/edits'
import type { Derivation, Variance } from '../../../typechecker/facts/derivation'
import type { Link, Occurrence, ParameterUse } from '../../../typechecker/facts/variance'
import { forbids, opposite, positionAfter } from '../../variance/positions'
import { signOf } from '../../variance/words'

/** New variances for some of the learner's own type parameters. */
export type ProposedVariances = Map<ParameterUse, Variance>

const effects = { covariant: 'keep', contravariant: 'flip', invariant: 'fix' } as const

function useNamed(uses: ParameterUse[], owner?: string, name?: string): ParameterUse | undefined {
  return uses.find((use) => use.owner === owner?.split('.').at(-1) && use.name === name)
}

/** The signs under which a failed claim would hold, if there are any. */
export function signsFor(claim: Derivation, uses: ParameterUse[]): ProposedVariances | undefined {
  if (claim.holds) return new Map()
  const failed = claim.premises.filter(({ holds }) => !holds)
  const needs = failed.map((premise): ProposedVariances | undefined => {
    const { argument } = premise
    if (!argument || argument.wildcard) return signsFor(premise, uses)
    const use = useNamed(uses, claim.required.name, argument.parameter)
    if (argument.variance !== 'invariant')
      return use && premise.rule === 'wider'
        ? new Map([[use, opposite[argument.variance]]])
        : signsFor(premise, uses)
    for (const way of claim.premises.filter((each) => each.argument?.index === argument.index)) {
      const inner = use && signsFor(way, uses)
      if (inner) return inner.set(use, way.argument?.reversed ? 'contravariant' : 'covariant')
    }
    return undefined
  })
  const known = needs.filter((each) => each !== undefined)
  return known.length > 0 && known.length === needs.length
    ? new Map(known.flatMap((each) => [...each]))
    : undefined
}

/** The occurrences that a parameter's variance would forbid, once the signs are written. */
export function misplacedUnder(signs: ProposedVariances, use: ParameterUse): Occurrence[] {
  return use.occurrences
    .map((each) => ({ ...each, links: each.links.map((link) => linkUnder(signs, link)) }))
    .filter((each) => forbids(each, signs.get(use) ?? use.declared))
}

function linkUnder(signs: ProposedVariances, link: Link): Link {
  const use = link.kind === 'argument' && useNamed([...signs.keys()], link.owner, link.name)
  const variance = use && signs.get(use)
  return variance ? { ...link, effect: effects[variance] } : link
}

/**
 * Adds the signs that other classes of the learner's then need. A covariant list needs covariant
 * nodes.
 */
export function withSupportingSigns(
  signs: ProposedVariances,
  uses: ParameterUse[],
): ProposedVariances {
  const all = new Map(signs)
  // The loop also visits what it adds.
  for (const [use, variance] of all)
    for (const { links } of misplacedUnder(all, use)) {
      const blocking = links.find(({ kind, effect }) => kind === 'argument' && effect === 'fix')
      const other = useNamed(uses, blocking?.owner, blocking?.name)
      const position = positionAfter(links.filter((link) => link !== blocking))
      if (other && !all.has(other) && position !== 'invariant')
        all.set(other, position === variance ? 'covariant' : 'contravariant')
    }
  return all
}

/** Gives the same new variance to the subclasses that hand their parameter on to these. */
export function withSubclasses(signs: ProposedVariances, uses: ParameterUse[]): ProposedVariances {
  const all = new Map(signs)
  for (const [parent, variance] of all)
    for (const use of uses.filter((each) => !each.inherited && !all.has(each))) {
      const isHandedOn = misplacedUnder(all, use).some(
        ({ links: [first, second] }) => first?.kind === 'parent' && second?.owner === parent.owner,
      )
      if (isHandedOn) all.set(use, variance)
    }
  return all
}

export function signEdits(signs: ProposedVariances, code: string): Edit[] {
  return [...signs]
    .filter(([use, variance]) => use.declared !== variance)
    .map(([{ span }, variance]) => {
      const [old = ''] = /[+-]\s*$/.exec(code.slice(Math.max(0, span.from - 4), span.from)) ?? []
      return replace({ from: span.from - old.length, to: span.from }, signOf[variance])
    })
}
