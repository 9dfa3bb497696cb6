import type { Variance } from '../../typechecker/facts/derivation'
import type { Link, Occurrence, ParameterUse } from '../../typechecker/facts/variance'

export const opposite = {
  covariant: 'contravariant',
  contravariant: 'covariant',
  invariant: 'invariant',
} as const

export function positionAfter(links: Link[]): Variance {
  return links.reduce<Variance>((position, { effect }) => {
    if (effect === 'fix') return 'invariant'
    return effect === 'flip' ? opposite[position] : position
  }, 'covariant')
}

export const isTraced = ({ links }: Occurrence): boolean => links.at(-1)?.kind !== 'untraced'

/** Whether a parameter of this variance may not stand there. */
export function forbids(occurrence: Occurrence, variance: Variance): boolean {
  if (variance === 'invariant' || occurrence.exempt || !isTraced(occurrence)) return false
  return positionAfter(occurrence.links) !== variance
}

/** Which of `+` and `-` its positions allow. Unknown if an occurrence could not be traced. */
export function allowedVariances(use: ParameterUse): Variance[] | undefined {
  if (!use.occurrences.every((each) => each.exempt ?? isTraced(each))) return undefined
  return (['covariant', 'contravariant'] as const).filter((variance) => {
    // Where the class mentions itself, the new sign counts there too.
    const effect = variance === 'covariant' ? 'keep' : 'flip'
    const withSign = (link: Link): Link => (isSelfReference(link, use) ? { ...link, effect } : link)
    return !use.occurrences.some((each) =>
      forbids({ ...each, links: each.links.map(withSign) }, variance),
    )
  })
}

export function isSelfReference({ kind, owner, name }: Link, use: ParameterUse): boolean {
  return kind === 'argument' && owner === use.owner && name === use.name
}
