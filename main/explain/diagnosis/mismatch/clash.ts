import type { ArgumentPair, Derivation } from '../../../typechecker/facts/derivation'
import { comparisonsIn } from '../../variance/facts'
import { failingPath } from '../../variance/subtyping'
import type { Subject } from '../diagnosis'

/** Where the derivation of a mismatch, or of a bound, ends. */
export interface Clash {
  /** The deepest claim that fails. */
  claim?: Derivation
  /** The last pair of type arguments on the way to it, and the class that they belong to. */
  through?: ArgumentPair & { owner: Derivation['required'] }
  /** The claim is about the bound of a type parameter. */
  isBound: boolean
  /** Set if one argument is a subtype of the other, and only invariance keeps them apart. */
  invariance?: { owner: string; argument: ArgumentPair; isNarrower: boolean; isOutermost: boolean }
}

export function clashOf(compilation: Subject['compilation'], key: number): Clash {
  const comparison = comparisonsIn(compilation).find((each) => each.diagnostic === key)
  if (!comparison) return { isBound: false }
  const path = failingPath(comparison.derivation)
  const steps = path.flatMap((step, index) => {
    const argument = path[index + 1]?.argument
    return argument ? [{ step, argument }] : []
  })
  const last = steps.at(-1)
  const isBound = comparison.site.endsWith('-bound') || path.some(({ rule }) => rule === 'inferred')
  const invariance = steps.flatMap(({ step, argument }, index) => {
    const other = step.premises.find(
      (each) => each.holds && each.argument?.index === argument.index,
    )
    if (!other || argument.variance !== 'invariant' || argument.wildcard || isBound) return []
    const owner = step.required.name ?? step.required.text
    return [{ owner, argument, isNarrower: !other.argument?.reversed, isOutermost: index === 0 }]
  })[0]
  const through = last && { ...last.argument, owner: last.step.required }
  return { claim: path.at(-1), through, isBound, invariance }
}
