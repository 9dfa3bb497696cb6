// Goals that stand for a claim about types: `A <:< B`, `A =:= B`, and the `A => B` that `flatten` needs.
import type { Evidence } from '../../typechecker/facts/implicits'
import type { Step } from '../explanation'
import { reasonFor, varianceOf } from '../variance/rules'
import { comparisonStep, failingPath } from '../variance/subtyping'

export function evidenceSteps({ derivations }: Evidence): Step[] {
  return derivations.map((derivation) => comparisonStep({ site: 'mismatch', derivation }, []))
}

/** Why the claim holds or fails, in words that can follow a colon. */
export function evidenceClause({ relation, derivations }: Evidence): string {
  const failing = derivations.find(({ holds }) => !holds)
  if (!failing)
    return relation === 'same'
      ? 'it holds, because each type is a subtype of the other'
      : 'it holds, because the first type is a subtype of the second'
  const path = failingPath(failing)
  const invariant = path.flatMap((step, index) => {
    const argument = path[index + 1]?.argument
    return argument && argument.variance !== 'covariant' ? [varianceOf(step, argument)] : []
  })
  const reason = [...invariant.slice(0, 1), reasonFor(path.at(-1) ?? failing)].join(', and ')
  switch (relation) {
    case 'function':
      return `${reason}, and no conversion makes it one`
    case 'same':
      // Making one class extend the other would not help, so that is not given as the reason.
      return path.length > 1 || failing.rule !== 'unrelated'
        ? `these are not the same type, because ${reason}`
        : 'these are two different types'
    case 'subtype':
      return `this does not hold, because ${reason}`
  }
}
