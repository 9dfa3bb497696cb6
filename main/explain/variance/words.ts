import type { Variance } from '../../typechecker/facts/derivation'

/** How the bridge writes, in a derivation, a type that is not inferred yet. */
export const unsolvedSign = '…'

export const signOf: Record<Variance, string> = {
  covariant: '+',
  contravariant: '-',
  invariant: '',
}

/** A parameter as it is declared, such as `+A`. */
export const declaredAs = (name: string, variance: Variance): string => signOf[variance] + name

export const aPosition = (variance: Variance): string =>
  `${variance === 'invariant' ? 'an' : 'a'} ${variance} position`
