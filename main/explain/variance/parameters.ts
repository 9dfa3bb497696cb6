import type { Occurrence, ParameterUse } from '../../typechecker/facts/variance'
import type { PositionMark, Step } from '../explanation'
import { capitalised, inBackticks } from '../sentences'
import type { ChainFigure } from './figure'
import { effectOf, labelOf } from './links'
import { allowedVariances, forbids, isSelfReference, isTraced, positionAfter } from './positions'
import { aPosition, declaredAs } from './words'

const exemptions = {
  private: 'only this same object can use it, so its position is not checked',
  unchecked: '`@uncheckedVariance` turns the check off here',
}

/** The chain from a definition down to an occurrence that is not allowed in its position. */
export function misplacedStep(use: ParameterUse, occurrence: Occurrence): Step {
  const marked = declaredAs(use.name, use.declared)
  const position = positionAfter(occurrence.links)
  const cause: Step = {
    claim: `${marked} in ${aPosition(position)}`,
    status: 'fails',
    why: `${inBackticks(marked)} is allowed only in ${use.declared} positions, but ${routeTo(occurrence)}.`,
    steps: [],
    span: occurrence.span,
  }
  return {
    claim: declarationOf(use),
    status: 'fails',
    why: `${inBackticks(use.name)} is declared ${use.declared}, but occurs in ${aPosition(position)}.`,
    steps: [...chainOf(occurrence), cause, choiceOf(use)],
    span: use.span,
    figure: figureOf(use, occurrence),
  }
}

/** Every occurrence of a parameter that is nowhere misplaced. */
export function parameterStep(use: ParameterUse): Step {
  const isDecided = use.declared !== 'invariant' && allowedVariances(use) !== undefined
  const steps = use.occurrences.map((occurrence): Step => {
    const isChecked = !occurrence.exempt && isTraced(occurrence)
    const where = occurrence.links.slice(0, 1).map(labelOf).join()
    return {
      claim: `${use.name} in ${where}${isChecked ? `: ${positionAfter(occurrence.links)}` : ''}`,
      status: isChecked && isDecided ? 'holds' : 'note',
      why: whyOf(occurrence),
      steps: chainOf(occurrence).slice(1),
      span: occurrence.span,
      ...(isChecked && { figure: figureOf(use, occurrence) }),
    }
  })
  const status = isDecided ? 'holds' : 'note'
  return { claim: declarationOf(use), status, why: choiceOf(use).why, steps }
}

export function marksOf(use: ParameterUse): PositionMark[] {
  return use.occurrences
    .filter((each) => each.exact && !each.exempt && isTraced(each))
    .map((occurrence) => {
      const position = positionAfter(occurrence.links)
      const offends = forbids(occurrence, use.declared)
      const verdict = offends
        ? `, where ${inBackticks(declaredAs(use.name, use.declared))} is not allowed`
        : ''
      const why = `${capitalised(aPosition(position))}${verdict}: ${routeTo(occurrence)}.`
      return { span: occurrence.span, position, offends, why }
    })
}

const declarationOf = ({ owner, name, declared }: ParameterUse): string =>
  `${owner}[${declaredAs(name, declared)}]`

function whyOf(occurrence: Occurrence): string {
  const clause = occurrence.exempt ? exemptions[occurrence.exempt] : routeTo(occurrence)
  return `${capitalised(clause)}.`
}

/** Names only the links that change the position. Nothing changes an invariant one. */
function routeTo({ links }: Occurrence): string {
  const last = links.find(({ kind, effect }) => kind === 'untraced' || effect === 'fix')
  if (last) return effectOf(last)
  const [start = '', ...flips] = links
    .filter(({ effect }, index) => index === 0 || effect === 'flip')
    .map(effectOf)
  if (flips.length > 2 || new Set(flips).size < flips.length)
    return `${start}, and that is flipped ${flips.length} times on the way to this place`
  return [start, ...flips].join(', and ')
}

function chainOf({ links, member }: Occurrence): Step[] {
  return links.map((link, index) => {
    const position = positionAfter(links.slice(0, index + 1))
    return {
      claim: link.kind === 'untraced' ? link.type : `${link.type}: ${position} position`,
      status: 'note',
      why: `${capitalised(effectOf(link))}.`,
      steps: [],
      span: member,
    }
  })
}

function figureOf({ name, declared }: ParameterUse, { links }: Occurrence): ChainFigure {
  return {
    kind: 'chain',
    parameter: declaredAs(name, declared),
    declared,
    links: links.map((link, index) => ({
      label: labelOf(link),
      effect: link.effect,
      position: positionAfter(links.slice(0, index + 1)),
    })),
  }
}

/** Which variance the parameter could have. */
function choiceOf(use: ParameterUse): Step {
  const note = (claim: string, why: string): Step => ({ claim, status: 'note', why, steps: [] })
  const name = inBackticks(use.name)
  const allowed = allowedVariances(use)
  if (!allowed) return note(use.name, `The tutor cannot tell the position of every ${name} here.`)
  const [only, other] = allowed
  if (!only) {
    return note(
      `${use.name} can only be invariant`,
      `As ${inBackticks(use.owner)} is written, its positions allow neither ${inBackticks(`+${use.name}`)} nor ${inBackticks(`-${use.name}`)}, so ${name} has to be invariant.`,
    )
  }
  const mentionsItself = use.occurrences.some(({ links }) =>
    links.some((link) => isSelfReference(link, use)),
  )
  if (mentionsItself && (other || only !== use.declared)) {
    const signs = allowed.map((each) => inBackticks(declaredAs(use.name, each))).join(' or ')
    return note(
      `${use.name} could be ${allowed.join(' or ')}`,
      `${name} could be ${signs}, because that sign would also count where ${inBackticks(use.owner)} mentions itself.`,
    )
  }
  if (other) {
    return note(
      `${use.name} could have any variance`,
      `${name} occurs in no position that is checked, so it could be covariant, contravariant or invariant.`,
    )
  }
  const verb = only === use.declared ? 'may' : 'could'
  return note(
    `${use.name} could be ${only}`,
    `${name} occurs only in ${only} positions, so it ${verb} be ${only}: ${inBackticks(declaredAs(use.name, only))}.`,
  )
}
