import type { Variance } from '../../typechecker/facts/derivation'

export const code = (text: string): string => `\`${text}\``

const marks: Record<Variance, string> = { covariant: '+', contravariant: '-', invariant: '' }

/** A parameter as it is declared, such as `+A`. */
export const declaredAs = (name: string, variance: Variance): string => marks[variance] + name

export const aPosition = (variance: Variance): string =>
  `${variance === 'invariant' ? 'an' : 'a'} ${variance} position`

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
