import { isSameSpan } from '../../shared/spans'
import type { Sugar } from '../../typechecker/facts/desugaring'
import {
  applyRewrite,
  argumentsRewrite,
  byNameRewrite,
  creationRewrite,
  discardRewrite,
  procedureRewrite,
  typeArgumentsRewrite,
} from './calls'
import { forRewrite } from './comprehensions'
import { etaRewrite, placeholderRewrites, samRewrite, untuplingRewrite } from './functions'
import { assignmentRewrite, infixRewrite, unaryRewrite } from './operators'
import type { Rewrite } from './rewrite'
import { type MaskedSource } from './source'

/**
 * Chooses the rewrites of one statement. Routine ones are left out where they would hide notable
 * ones.
 */
export function rewritesOf(source: MaskedSource, sugar: Sugar[]): Rewrite[] {
  // The call that eta-expansion makes has the place of the method's name, but is not written there.
  const isOfEta = ({ kind, span }: Sugar): boolean =>
    (kind === 'discard' || kind === 'byName') &&
    sugar.some((eta) => eta.kind === 'eta' && isSameSpan(eta.span, span))
  const made = sugar.flatMap((fact) => {
    const rewrite = isOfEta(fact) ? undefined : rewriteOf(source, fact, sugar)
    return rewrite ? [{ fact, rewrite }] : []
  })
  const lambdas = placeholderRewrites(
    source,
    sugar.filter((fact) => fact.kind === 'placeholders'),
  )
  const hasFor = sugar.some(({ kind }) => kind === 'for')
  const hasNotable = lambdas.length > 0 || made.some(({ rewrite }) => rewrite.weight === 'notable')
  const kept = made.filter(
    ({ rewrite: { weight } }) =>
      weight === 'notable' || (weight === 'routine' ? !hasFor : !hasNotable),
  )
  // Type arguments cannot follow an operator that stays between its operands.
  const operatorsLeft = sugar
    .filter((fact) => fact.kind === 'infix')
    .filter((fact) => !kept.some((each) => each.fact === fact))
    .map(({ operator }) => operator)
  const rewrites = kept
    .map(({ rewrite }) => rewrite)
    .filter(({ span }) => !operatorsLeft.some((operator) => isSameSpan(operator, span)))
  return [...rewrites, ...lambdas]
}

function rewriteOf(source: MaskedSource, fact: Sugar, all: Sugar[]): Rewrite | undefined {
  const isAlso = (kind: Sugar['kind']): boolean =>
    all.some((each) => each.kind === kind && isSameSpan(each.span, fact.span))
  switch (fact.kind) {
    case 'for':
      return forRewrite(source, fact)
    case 'infix':
      return infixRewrite(
        source,
        fact,
        all.filter((each) => each.kind === 'assignment'),
      )
    case 'prefix':
    case 'postfix':
      return unaryRewrite(source, fact)
    case 'assignment':
      return assignmentRewrite(source, fact)
    case 'apply':
      return applyRewrite(source, fact)
    case 'creation':
      return creationRewrite(source, fact)
    case 'typeArguments':
      return typeArgumentsRewrite(source, fact)
    case 'byName':
      return byNameRewrite(source, fact)
    case 'arguments':
      return argumentsRewrite(source, fact)
    case 'discard':
      return discardRewrite(source, fact, isAlso('statement') && !isAlso('placeholders'))
    case 'procedure':
      return procedureRewrite(source, fact)
    case 'eta':
      return etaRewrite(source, fact)
    case 'sam':
      return samRewrite(fact)
    case 'untupling':
      return untuplingRewrite(source, fact)
    case 'placeholders':
    case 'statement':
      return undefined
  }
}
