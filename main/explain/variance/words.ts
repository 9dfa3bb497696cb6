import type { Variance } from '../../typechecker/facts/derivation'

/** How the bridge writes, in a derivation, a type that is not inferred yet. */
export const unsolvedSign = '…'

const marks: Record<Variance, string> = { covariant: '+', contravariant: '-', invariant: '' }

/** A parameter as it is declared, such as `+A`. */
export const declaredAs = (name: string, variance: Variance): string => marks[variance] + name

export const aPosition = (variance: Variance): string =>
  `${variance === 'invariant' ? 'an' : 'a'} ${variance} position`
