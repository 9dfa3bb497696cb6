// Questions about a traced search.
import type { Goal, ImplicitCandidate, NearMiss } from '../../typechecker/facts/implicits'

export function failed({ outcome }: Goal): boolean {
  return !['found', 'built', 'recursive', 'absent', 'own-member'].includes(outcome)
}

export function chosen({ candidates }: Goal): ImplicitCandidate | undefined {
  return candidates.find(({ outcome }) => outcome === 'chosen')
}

/**
 * The standard library has fallbacks that are tried for every type, such as an `Ordering` for
 * whatever is `Comparable`, and so does derivation by a macro. What they lack is not what the
 * learner left out.
 */
export function isFallback({ standard, fitsAny, outcome, needs }: ImplicitCandidate): boolean {
  return (
    (standard || needs.some(isRefusedByMacro)) &&
    fitsAny &&
    ['failed', 'diverged', 'passed-over'].includes(outcome)
  )
}

function isRefusedByMacro({ candidates }: Goal): boolean {
  return (
    candidates.length > 0 && candidates.every((each) => each.macro && each.outcome === 'mismatch')
  )
}

/** From a failed goal down to the deepest goal that it fails for. */
export function pathToCause(goal: Goal): Goal[] {
  const path = deepestPath(goal)
  const last = path.findIndex((_, index) => isLibraryBelow(path.slice(index)))
  return path.slice(0, last + 1)
}

/**
 * Whether the rest of a path is only a library's attempt to make the first goal for any type, as
 * when `Encoder[Cat]` leads to `Exported[Encoder[Cat]]`. Nobody is meant to supply those goals.
 */
function isLibraryBelow([first, ...rest]: Goal[]): boolean {
  const [next] = rest
  if (!next) return true
  const [subject, ...others] = first?.from === undefined ? (first?.wanted?.arguments ?? []) : []
  const helper = first?.candidates.find(({ needs }) => needs.includes(next))
  if (!subject || others.length > 0 || !helper || !isLibraryInstanceForAnyType(helper)) return false
  return rest.every(({ type }) => type.includes(subject.text))
}

export function isLibraryInstanceForAnyType({ fitsAny, span, origin }: ImplicitCandidate): boolean {
  return fitsAny && !span && origin !== 'given-code'
}

function deepestPath(goal: Goal): Goal[] {
  if (goal.outcome === 'ambiguous') return [goal]
  const paths = goal.candidates
    .filter((candidate) => candidate.outcome === 'failed' && !isFallback(candidate))
    .flatMap(({ needs }) => needs.filter(failed).map(deepestPath))
  return [goal, ...paths.reduce((best, path) => (path.length > best.length ? path : best), [])]
}

/** Rivals stand in the order of the code, whichever the compiler tried first. */
export function tiedIn({ candidates }: Goal): ImplicitCandidate[] {
  return candidates
    .filter(({ outcome }) => outcome === 'tied')
    .sort((a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0))
}

/** The near miss that is the cause. An instance for some other type says less than a missing bound. */
export function mainNearMiss({
  nearMisses: [miss],
  typeParameter,
  from,
}: Goal): NearMiss | undefined {
  const isForOtherType = miss?.problem === 'narrower-type' || miss?.problem === 'bound'
  return typeParameter && from === undefined && isForOtherType ? undefined : miss
}

/** Whether the compiler stopped the search at this goal because it diverges. */
export function loops({ outcome, candidates }: Goal): boolean {
  const refused = candidates.filter((candidate) => candidate.outcome === 'diverged')
  return (
    refused.some((each) => !isFallback(each)) ||
    (outcome === 'diverged' && candidates.length === refused.length)
  )
}

export function claimOf({ type, solved, from, member }: Goal): string {
  if (from === undefined) return solved ?? type
  const operand = outermostOf(from).includes(' ') ? `(${from})` : from
  return member ? `${operand}.${member}` : `${operand} => ${type}`
}

/** A type's text without what stands in brackets. */
function outermostOf(type: string): string {
  const stripped = type.replace(/\[[^[\]]*\]|\([^()]*\)/g, '')
  return stripped === type ? type : outermostOf(stripped)
}

/** Deeper arguments are shown as `…`, because nobody would read them. */
const deepestTerm = 4

/** The code that a search stands for, such as `listShow(intShow)`. */
export function termOf(goal: Goal, depth = 0): string {
  const winner = chosen(goal)
  if (!winner) return goal.outcome === 'recursive' ? '…' : `<${goal.solved ?? goal.type}>`
  return nameOf(winner) + argumentsOf(winner, depth)
}

export function argumentsOf({ needs, cut }: ImplicitCandidate, depth = 0): string {
  if (cut || (needs.length > 0 && depth >= deepestTerm)) return '(…)'
  const found = needs.filter((need) => !failed(need))
  return found.length > 0 ? `(${found.map((need) => termOf(need, depth + 1)).join(', ')})` : ''
}

/** A companion's member is named with it: `Ordering.Int`, since `Int` alone would mislead. */
export function nameOf({ name, origin, home }: ImplicitCandidate): string {
  return (origin === 'companion' || origin === 'prefix') && home && home !== name
    ? `${home}.${name}`
    : name
}
