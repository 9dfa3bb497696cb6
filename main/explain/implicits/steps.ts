// A traced search as a tree: goals, their candidates, and the candidates' own goals.
import type { Goal, ImplicitCandidate, NearMiss } from '../../typechecker/facts/implicits'
import type { Step } from '../explanation'
import { candidateWhy, list } from './candidates'
import { chosen, failed, isFallback, nameOf, termOf } from './goals'
import { nearMissClause } from './near-misses'
import { signatureOf } from './readable'

export interface Setting {
  isScala3: boolean
  /** The goals that led here, outermost first. */
  above: Goal[]
  /** A failure here is not why the whole search failed, and is shown as a note. */
  isAside: boolean
}

export function goalStep(goal: Goal, setting: Setting): Step {
  const below = { ...setting, above: [...setting.above, goal] }
  const stepsOf = (candidates: ImplicitCandidate[]): Step[] =>
    candidates.map((candidate) => candidateStep(candidate, goal, below))
  const shown = shownCandidates(goal)
  return {
    claim: claimOf(goal),
    status: failed(goal) ? failure(setting) : 'holds',
    why: `${sentence(outcomeClause(goal, setting))}.`,
    steps: [
      ...stepsOf(shown.filter((each) => !isFallback(each))),
      ...goal.nearMisses.map((miss) => nearMissStep(miss, goal, setting)),
      ...stepsOf(shown.filter(isFallback)),
    ],
  }
}

/** Rivals stand in the order of the code, whichever the compiler tried first. */
function shownCandidates(goal: Goal): ImplicitCandidate[] {
  // A near miss says more of a refused candidate than the search does.
  const candidates = goal.candidates.filter(
    ({ outcome, name }) =>
      outcome !== 'mismatch' || goal.nearMisses.every((miss) => miss.name !== name),
  )
  const tied = candidates.filter(({ outcome }) => outcome === 'tied')
  return [
    ...tied.sort((a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0)),
    ...candidates.filter(
      (each) => each.outcome !== 'tied' && !(each.outcome === 'passed-over' && isFallback(each)),
    ),
  ]
}

function claimOf({ type, solved, from, member }: Goal): string {
  if (from === undefined) return solved ?? type
  const operand = outermostOf(from).includes(' ') ? `(${from})` : from
  return member ? `${operand}.${member}` : `${operand} => ${type}`
}

/** A type's text without what stands in brackets. */
function outermostOf(type: string): string {
  const stripped = type.replace(/\[[^[\]]*\]|\([^()]*\)/g, '')
  return stripped === type ? type : outermostOf(stripped)
}

function failure({ isAside }: Setting): Step['status'] {
  return isAside ? 'note' : 'fails'
}

function candidateStep(candidate: ImplicitCandidate, goal: Goal, setting: Setting): Step {
  const { outcome, needs, span } = candidate
  const isAside = setting.isAside || isFallback(candidate) || goal.outcome === 'ambiguous'
  const statuses = {
    chosen: 'holds',
    tied: 'holds',
    failed: failure({ ...setting, isAside }),
  } as const
  const rest: Step[] = candidate.cut
    ? [{ claim: '…', status: 'note', why: 'The rest is too large to show.', steps: [] }]
    : []
  // A fallback's own sentence names what it lacks, and advice on supplying that would mislead.
  const traced = isFallback(candidate) ? needs.filter((need) => need.candidates.length > 0) : needs
  return {
    claim: nameOf(candidate) + signatureOf(candidate),
    status: outcome in statuses ? statuses[outcome as keyof typeof statuses] : 'note',
    why: candidateWhy(candidate, goal),
    steps: [...traced.map((need) => goalStep(need, { ...setting, isAside })), ...rest],
    ...(span && { span }),
  }
}

function nearMissStep(miss: NearMiss, goal: Goal, { isScala3 }: Setting): Step {
  return {
    claim: miss.name + signatureOf(miss),
    status: 'note',
    why: `A near miss: ${nearMissClause(miss, goal, isScala3)}.`,
    steps: [],
    ...(miss.span && { span: miss.span }),
  }
}

/** What came of a goal, in words that can follow a colon. */
export function outcomeClause(goal: Goal, setting: Setting): string {
  switch (goal.outcome) {
    case 'found':
      if (isCircular(goal))
        return `the compiler uses \`${termOf(goal)}\`, the very value that is being defined here`
      return `the compiler uses \`${termOf(goal)}\`${goal.solved ? `, which also settles the unknown part of \`${goal.type}\`` : ''}`
    case 'built':
      return 'the compiler builds this one itself'
    case 'recursive':
      return 'the compiler reuses an instance that this same search is building'
    case 'absent':
      return 'it holds because no such given is found'
    case 'present':
      return 'such a given does exist'
    case 'unspecific':
      return 'too little is known of the type to search for it, so write the type argument out'
    case 'ambiguous': {
      const tied = shownCandidates(goal)
        .filter(({ outcome }) => outcome === 'tied')
        .map(nameOf)
      return `${list(tied)} fit equally well, so the choice is ambiguous`
    }
    default:
      return loops(goal) ? loopClause(goal, setting) : missingClause(goal, setting)
  }
}

/** A value, unlike a method, has nothing to give while it is being computed. */
function isCircular(goal: Goal): boolean {
  const winner = chosen(goal)
  return winner !== undefined && winner.encloses && winner.signature.startsWith(':')
}

/** The compiler stopped at this very goal. */
export function loops({ outcome, candidates }: Goal): boolean {
  const refused = candidates.filter((candidate) => candidate.outcome === 'diverged')
  return (
    refused.some((each) => !isFallback(each)) ||
    (outcome === 'diverged' && candidates.length === refused.length)
  )
}

function loopClause(goal: Goal, { above }: Setting): string {
  const chain = [...above, goal].map((each) => `\`${claimOf(each)}\``)
  const shown = chain.length > 5 ? [chain[0], '…', ...chain.slice(-3)] : chain
  return `the search diverges (${shown.join(' needs ')}, and so on), so the compiler gives up`
}

function missingClause(goal: Goal, { isScala3 }: Setting): string {
  const [miss] = goal.nearMisses
  const tried = goal.candidates.filter((each) => each.outcome === 'failed' && !isFallback(each))
  if (tried.length > 0) {
    const names = list(tried.map(nameOf))
    return `${names} could provide it, but ${tried.length > 1 ? 'each lacks' : 'lacks'} something that it needs`
  }
  if (goal.typeParameter && miss?.problem !== 'not-implicit') {
    const bound = `${goal.typeParameter}: ${goal.type.slice(0, goal.type.lastIndexOf('['))}`
    return `only the caller knows what \`${goal.typeParameter}\` is, so ask it for one with the context bound \`${bound}\``
  }
  if (miss) return nearMissClause(miss, goal, isScala3)
  if (/ (<:<|=:=) /.test(outermostOf(goal.type)))
    return 'the compiler cannot prove that of these two types'
  if (goal.from !== undefined) return 'no conversion or extension fits'
  return `no ${isScala3 ? 'given' : 'implicit'} of this type is ${goal.candidates.length > 0 ? 'usable' : 'found'} in scope or in the companion objects of the type and its parts`
}

function sentence(clause: string): string {
  return clause.charAt(0).toUpperCase() + clause.slice(1)
}
