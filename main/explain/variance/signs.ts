// Whether a `+` or a `-` on one of the learner's own classes would make a comparison hold.
import type { ArgumentPair, Derivation, Variance } from '../../typechecker/facts/derivation'
import type { ParameterUse } from '../../typechecker/facts/variance'
import { allowedVariances } from './positions'
import { unsolvedSign } from './words'

export interface WantedSign {
  /** The premise that the sign would no longer ask for. */
  premise: Derivation
  use: ParameterUse
  variance: Variance
  /** The members of the class allow it. */
  isAllowed: boolean
}

/** Whether only invariance makes this premise of `step` count: the other direction holds. */
export function failsByInvariance(premise: Derivation, step: Derivation): boolean {
  const { holds, argument } = premise
  return (
    !holds &&
    argument?.variance === 'invariant' &&
    directionsOf(step, argument).some((each) => each.holds)
  )
}

/** Whether an invariant argument fails in both directions, so that its variance is beside the point. */
export function failsBothWays(step: Derivation, argument: ArgumentPair): boolean {
  const directions = directionsOf(step, argument)
  return !argument.wildcard && directions.length === 2 && directions.every(({ holds }) => !holds)
}

/** Empty unless these signs, all together, would make the whole claim hold. */
export function wantedSigns(root: Derivation, parameters: ParameterUse[]): WantedSign[] {
  const wanted = candidatesIn(root, parameters)
  const contradict = wanted.some((one) =>
    wanted.some((other) => one.use === other.use && one.variance !== other.variance),
  )
  const holdsThen = (step: Derivation): boolean => {
    if (step.holds || wanted.some(({ premise }) => premise === step)) return true
    if (step.premises.length === 0 || step.rule === 'required-refinement') return false
    return needsOnlyOnePremise(step)
      ? step.premises.some(holdsThen)
      : step.premises.every(holdsThen)
  }
  return !contradict && holdsThen(root) ? wanted : []
}

export function needsOnlyOnePremise({ rule }: Derivation): boolean {
  return rule === 'required-union' || rule === 'found-intersection'
}

function directionsOf({ premises }: Derivation, { index }: ArgumentPair): Derivation[] {
  return premises.filter(({ argument }) => argument?.index === index)
}

function candidatesIn(step: Derivation, parameters: ParameterUse[]): WantedSign[] {
  return step.premises.flatMap((premise): WantedSign[] => {
    const { argument, holds } = premise
    if (holds) return []
    const use = parameters.find(
      ({ owner, name }) => owner === step.required.name && name === argument?.parameter,
    )
    const allowed = use && allowedVariances(use)
    const isOpen = argument?.wildcard === 'required' || argument?.required === unsolvedSign
    if (!allowed || isOpen || !failsByInvariance(premise, step))
      return candidatesIn(premise, parameters)
    const variance = argument?.reversed ? 'covariant' : 'contravariant'
    return [{ premise, use, variance, isAllowed: allowed.includes(variance) }]
  })
}
