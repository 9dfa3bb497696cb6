import type { ArgumentPair, Derivation } from '../../typechecker/facts/derivation'
import type { Comparison, ParameterUse } from '../../typechecker/facts/variance'
import type { Step } from '../explanation'
import { capitalised, inBackticks } from '../sentences'
import type { ArrowColumn, ArrowsFigure } from './figure'
import { reasonFor, varianceOf } from './rules'
import { failsBothWays, needsOnlyOnePremise, wantedSigns, type WantedSign } from './signs'
import { declaredAs } from './words'

type Compared = Pick<Comparison, 'site' | 'name' | 'owner' | 'derivation'>

/** `parameters` are those of the snippet's own classes, which the learner could change. */
export function comparisonStep(comparison: Compared, parameters: ParameterUse[]): Step {
  const wanted = wantedSigns(comparison.derivation, parameters)
  function toStep(step: Derivation, context: string | undefined): Step {
    const reason = reasonFor(step)
    const premises = step.premises.map((premise) => toStep(premise, contextOf(premise, step)))
    return {
      claim: claimOf(step),
      status: step.holds ? 'holds' : 'fails',
      why: `${capitalised(context ? `${context}${reason}` : reason)}.`,
      steps: [
        ...premises,
        ...wanted.filter(({ premise }) => step.premises.includes(premise)).map(signStep),
      ],
      ...(step.rule === 'arguments' && { figure: arrowsOf(step) }),
    }
  }
  return toStep(comparison.derivation, siteOf(comparison))
}

/** Stops where one premise of several would do, since no single one is then the cause. */
export function failingPath(step: Derivation): Derivation[] {
  const next = needsOnlyOnePremise(step) ? undefined : step.premises.find((each) => !each.holds)
  return next ? [step, ...failingPath(next)] : [step]
}

const claimOf = ({ found, required }: Derivation): string => `${found.text} <: ${required.text}`

function siteOf({ site, name = '', owner = '', derivation }: Compared): string | undefined {
  const [found, required] = [
    inBackticks(derivation.found.text),
    inBackticks(derivation.required.text),
  ]
  const bounded = `The ${name ? `${inBackticks(name)} of ${inBackticks(owner)}` : 'type to be inferred here'} has to be a`
  const joint = derivation.premises.length > 0 ? '; ' : ', but '
  if (site === 'upper-bound') return `${bounded} subtype of ${required}${joint}`
  if (site === 'lower-bound') return `${bounded} supertype of ${found}${joint}`
  if (site === 'override') {
    return `To override the ${inBackticks(name)} of ${inBackticks(owner)}, its type has to fit ${required}${joint}`
  }
  return undefined
}

/**
 * The deepest failure is shown first and alone, so its sentence starts with the rule that asked for
 * it.
 */
function contextOf(premise: Derivation, parent: Derivation): string | undefined {
  const { argument, holds, premises } = premise
  if (!argument || holds || premises.length > 0) return undefined
  if (argument.wildcard === 'required') {
    const asked = argument.reversed
      ? `a supertype of ${inBackticks(premise.found.text)}`
      : `a subtype of ${inBackticks(premise.required.text)}`
    return `The wildcard ${inBackticks(argument.required)} asks for ${asked}, but `
  }
  if (argument.wildcard === 'found') {
    const farthest = argument.reversed ? premise.required : premise.found
    return `The wildcard ${inBackticks(argument.found)} may stand for ${inBackticks(farthest.text)}, and `
  }
  if (failsBothWays(parent, argument)) return undefined
  const need = {
    covariant: 'which keeps the direction',
    contravariant: 'which reverses the direction',
    invariant: 'which asks for both directions',
  }
  return `${varianceOf(parent, argument)}, ${need[argument.variance]}, but `
}

function signStep({ use, variance, isAllowed }: WantedSign): Step {
  const signed = declaredAs(use.name, variance)
  const note = (claim: string, why: string): Step => ({
    claim,
    status: 'note',
    why,
    steps: [],
    span: use.span,
  })
  if (isAllowed)
    return note(
      `${use.owner}[${signed}]`,
      `With ${inBackticks(signed)}, only the direction that holds would be needed, and the members of ${inBackticks(use.owner)} allow it.`,
    )
  return note(
    `${use.name} cannot be ${variance}`,
    `No sign would help: ${inBackticks(use.owner)} uses ${inBackticks(use.name)} where a ${variance} parameter is not allowed.`,
  )
}

function arrowsOf({ required, premises }: Derivation): ArrowsFigure {
  const columns = new Map<number, ArrowColumn>()
  for (const premise of premises) {
    const { argument, holds } = premise
    if (!argument) continue
    const column = columns.get(argument.index) ?? emptyColumn(argument)
    column.arrows.push({ claim: claimOf(premise), reversed: argument.reversed, holds })
    columns.set(argument.index, column)
  }
  const { name = '', form = 'named' } = required
  return { kind: 'arrows', name, form, columns: [...columns.values()] }
}

function emptyColumn({ wildcard, variance, found, required }: ArgumentPair): ArrowColumn {
  return { variance: wildcard === 'required' ? 'wildcard' : variance, found, required, arrows: [] }
}
