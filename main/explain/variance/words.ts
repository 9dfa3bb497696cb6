import type { Variance } from '../../typechecker/facts/derivation'

/** How the bridge writes, in a derivation, a type that is not inferred yet. */
export const unsolvedSign = '…'

export const code = (text: string): string => `\`${text}\``

const marks: Record<Variance, string> = { covariant: '+', contravariant: '-', invariant: '' }

/** A parameter as it is declared, such as `+A`. */
export const declaredAs = (name: string, variance: Variance): string => marks[variance] + name

export const aPosition = (variance: Variance): string =>
  `${variance === 'invariant' ? 'an' : 'a'} ${variance} position`

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
