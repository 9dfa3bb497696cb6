// A traced search as a tree: goals, their candidates, and the candidates' own goals.
import type { Goal, ImplicitCandidate, NearMiss } from '../../typechecker/facts/implicits'
import type { Step } from '../explanation'
import { capitalised } from '../sentences'
import { candidateWhy } from './candidates'
import { evidenceSteps } from './evidence'
import { claimOf, failed, isFallback, nameOf, tiedIn } from './goals'
import { nearMissClause } from './near-misses'
import { outcomeClause } from './outcomes'
import { signatureOf } from './readable'
import type { GoalContext } from './goal-context'

export function goalStep(goal: Goal, context: GoalContext): Step {
  const below = { ...context, above: [...context.above, goal] }
  const stepsOf = (candidates: ImplicitCandidate[]): Step[] =>
    candidates.map((candidate) => candidateStep(candidate, goal, below))
  const shown = shownCandidates(goal)
  return {
    claim: claimOf(goal),
    status: failed(goal) ? failure(context) : 'holds',
    why: `${capitalised(outcomeClause(goal, context))}.`,
    steps: [
      ...(goal.evidence ? evidenceSteps(goal.evidence) : []),
      ...(goal.negated ? [goalStep(goal.negated, { ...below, isAside: true })] : []),
      ...stepsOf(shown.filter((each) => !isFallback(each))),
      ...goal.nearMisses.map((miss) => nearMissStep(miss, goal, context)),
      ...stepsOf(shown.filter(isFallback)),
    ],
  }
}

function shownCandidates(goal: Goal): ImplicitCandidate[] {
  // A near miss says more of a refused candidate than the search does.
  const candidates = goal.candidates.filter(
    ({ outcome, name }) =>
      outcome !== 'mismatch' || goal.nearMisses.every((miss) => miss.name !== name),
  )
  return [
    ...tiedIn(goal),
    ...candidates.filter(
      (each) => each.outcome !== 'tied' && !(each.outcome === 'passed-over' && isFallback(each)),
    ),
  ]
}

function failure({ isAside }: GoalContext): Step['status'] {
  return isAside ? 'note' : 'fails'
}

function candidateStep(candidate: ImplicitCandidate, goal: Goal, context: GoalContext): Step {
  const { outcome, needs, span } = candidate
  const isAside = context.isAside || isFallback(candidate) || goal.outcome === 'ambiguous'
  const statuses: Partial<Record<typeof outcome, Step['status']>> = {
    chosen: 'holds',
    tied: 'holds',
    failed: failure({ ...context, isAside }),
  }
  const rest: Step[] = candidate.cut
    ? [{ claim: '…', status: 'note', why: 'The rest is too large to show.', steps: [] }]
    : []
  // A fallback's own sentence names what it lacks, and advice on supplying that would mislead.
  const traced = isFallback(candidate) ? needs.filter((need) => need.candidates.length > 0) : needs
  return {
    claim: nameOf(candidate) + signatureOf(candidate),
    status: statuses[outcome] ?? 'note',
    why: candidateWhy(candidate, goal),
    steps: [...traced.map((need) => goalStep(need, { ...context, isAside })), ...rest],
    ...(span && { span }),
  }
}

function nearMissStep(miss: NearMiss, goal: Goal, context: GoalContext): Step {
  return {
    claim: miss.name + signatureOf(miss),
    status: 'note',
    why: `Almost a match: ${nearMissClause(miss, goal, context)}.`,
    steps: [],
    ...(miss.span && { span: miss.span }),
  }
}
