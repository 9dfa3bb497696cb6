// The answer to a question, as one tree of steps.
import type { Derivation } from '../../typechecker/facts/derivation'
import type { Goal } from '../../typechecker/facts/implicits'
import type { Step } from '../explanation'
import { rootGoalContext } from '../implicits/goal-context'
import { goalStep } from '../implicits/steps'
import { inBackticks } from '../sentences'
import { comparisonStep } from '../variance/subtyping'

export function subtypeStep(derivation: Derivation): Step {
  return comparisonStep({ site: 'mismatch', derivation }, [])
}

/** For a learner who has seen `val n: Long = 1` compile. */
export function conversionNote({ found, required }: Derivation): Step {
  const change = required.text === 'Unit' ? 'throws the value away' : 'converts the value'
  return {
    claim: `${found.text} is still accepted as ${required.text}`,
    status: 'note',
    why: `Where ${inBackticks(required.text)} is expected, the compiler ${change}, and that is not subtyping.`,
    steps: [],
  }
}

export function sameTypeStep(forward: Derivation, backward: Derivation): Step {
  const holds = forward.holds && backward.holds
  const failing = forward.holds || backward.holds ? 'only one direction' : 'neither direction'
  return {
    claim: `${forward.found.text} =:= ${forward.required.text}`,
    status: holds ? 'holds' : 'fails',
    why: `Two types are the same if each is a subtype of the other, and ${holds ? 'both directions hold' : `${failing} holds`}.`,
    steps: [subtypeStep(forward), subtypeStep(backward)],
  }
}

export function searchStep(goal: Goal, program: string, isScala3: boolean): Step {
  const step = goalStep(goal, rootGoalContext(program, isScala3))
  return { ...step, claim: `given ${step.claim}` }
}

/** For a search that the tutor could not follow to the compiler's verdict. */
export function untracedSearchStep(type: string, error: string | undefined): Step {
  return {
    claim: `given ${type}`,
    status: error === undefined ? 'holds' : 'fails',
    why:
      error === undefined
        ? 'The compiler finds one, and the tutor cannot say which.'
        : `The compiler cannot supply one, and says: ${error.trim().replace(/\s+/g, ' ')}`,
    steps: [],
  }
}
