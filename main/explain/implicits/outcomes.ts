// What came of a goal, and who asked for it, as clauses without a capital or a full stop.
import type { Goal, ImplicitCandidate, ImplicitSite } from '../../typechecker/facts/implicits'
import { listed } from '../../shared/words'
import { inBackticks } from '../sentences'
import { evidenceClause } from './evidence'
import {
  chosen,
  claimOf,
  isFallback,
  loops,
  mainNearMiss,
  nameOf,
  pathToCause,
  termOf,
  tiedIn,
} from './goals'
import { noMirrorClause } from './mirrors'
import { nearMissClause } from './near-misses'
import { titleOf } from './readable'
import type { GoalContext } from './goal-context'

function askerOf({ callee, inlined, field }: ImplicitSite): string {
  if (field) return `the field \`${field.name}\` of \`${field.owner}\``
  if (inlined) return 'the inlined code here'
  if (!callee) return 'this code'
  if (callee.sort === 'context-function')
    return `\`${callee.name}\` gives a context function, which is applied immediately and`
  return `${callee.sort === 'extension' ? 'the extension method ' : ''}\`${callee.name}\``
}

export function needClause(site: ImplicitSite, goal: Goal, index: number): string {
  const { callee, parameters } = site
  if (goal.member)
    return `\`${goal.from}\` has no \`${goal.member}\` of its own${goal.hasMember ? ' that fits here' : ''}`
  if (goal.from) return `\`${goal.type}\` is expected and this is \`${goal.from}\``
  if (!callee && goal.type.startsWith('CanEqual['))
    return `a comparison with \`==\`, which a literal or a bare name in a pattern also makes, needs \`${goal.type}\``
  const asker = askerOf(site)
  if (callee?.standard && /^(implicitly|summon)$/.test(callee.name))
    return `${asker} asks for \`${goal.type}\``
  return parameters[index]?.contextBound
    ? `a context bound of ${asker} asks for \`${goal.type}\``
    : `${asker} needs \`${goal.type}\``
}

/** Who needs a goal, and why the search for it fails. */
export function failureClause(site: ImplicitSite, index: number, context: GoalContext): string {
  const goal = site.goals[index]
  if (!goal) return ''
  const path = pathToCause(goal)
  const cause = path.at(-1) ?? goal
  const clause = outcomeClause(cause, { ...context, above: path.slice(0, -1) })
  const need = needClause(site, goal, index)
  if (cause === goal || loops(cause))
    return goal.member && goal.nearMisses.length > 0 ? clause : `${need}: ${clause}`
  const helper = goal.candidates.find(({ needs }) => needs.some((each) => each === path[1]))
  if (goal.from === undefined || !helper) return `${need}, which needs \`${cause.type}\`: ${clause}`
  const help = goal.member
    ? `add \`${goal.member}\` to \`${goal.from}\``
    : `convert \`${goal.from}\` to \`${goal.type}\``
  return `${titleOf(helper, context.code)} would ${help}, but it needs \`${cause.type}\`: ${clause}`
}

export function outcomeClause(goal: Goal, context: GoalContext): string {
  switch (goal.outcome) {
    case 'found':
      if (goal.evidence) return evidenceClause(goal.evidence)
      if (isCircular(goal))
        return `the compiler uses \`${termOf(goal)}\`, the same value that is being defined here`
      return `the compiler uses \`${termOf(goal)}\`${goal.solved ? `, which also decides the unknown part of \`${goal.type}\`` : ''}`
    case 'built':
      return 'the compiler builds this one itself'
    case 'recursive':
      return 'the compiler reuses an instance that this same search is building'
    case 'absent':
      return `it holds because ${goal.negated ? `the search for \`${goal.negated.type}\` fails` : 'no such given is found'}`
    case 'present':
      return presentClause(goal, context)
    case 'unspecific':
      return 'the compiler knows too little about the type to search for it'
    case 'ambiguous':
      return `${rivalsOf(tiedIn(goal), context)} fit equally well, so the choice is ambiguous`
    default:
      return loops(goal) ? loopClause(goal, context) : missingClause(goal, context)
  }
}

function rivalsOf(tied: ImplicitCandidate[], { code }: GoalContext): string {
  const titles = tied.map((each) => titleOf(each, code, nameOf(each)))
  // Two imports may each bring one of the same name.
  const distinct = tied.map(({ home, name }, index) =>
    home && new Set(titles).size < titles.length ? `\`${home}.${name}\`` : (titles[index] ?? ''),
  )
  return listed(tied.length > 3 ? [...distinct.slice(0, 2), `${tied.length - 2} more`] : distinct)
}

function presentClause({ negated }: Goal, { code }: GoalContext): string {
  if (!negated) return 'such a given does exist'
  const winner = chosen(negated)
  const rule = `that is allowed only where no \`${negated.type}\` is found`
  if (negated.evidence) return `${rule}, but the compiler can prove it`
  return `${rule}, but ${winner ? `${titleOf(winner, code, nameOf(winner))} provides one` : 'there is one'}`
}

/** Whether the search finds the `val` that is being defined, which has no value yet. */
function isCircular(goal: Goal): boolean {
  const winner = chosen(goal)
  return winner !== undefined && winner.encloses && winner.signature.startsWith(':')
}

function loopClause(goal: Goal, { above }: GoalContext): string {
  const chain = [...above, goal].map((each) => `\`${claimOf(each)}\``)
  const shown = chain.length > 5 ? [chain[0], '…', ...chain.slice(-3)] : chain
  return `the search diverges (${shown.join(' needs ')}, and so on), so the compiler stops it`
}

function missingClause(goal: Goal, context: GoalContext): string {
  const tried = goal.candidates.filter((each) => each.outcome === 'failed' && !isFallback(each))
  if (tried.length > 0) {
    // Scala 2 tries a candidate with a by-name parameter twice.
    const names = [...new Set(tried.map(nameOf))]
    return `${listed(names.map(inBackticks))} could provide it, but ${names.length > 1 ? 'each lacks' : 'lacks'} something that it needs`
  }
  const miss = mainNearMiss(goal)
  if (miss) return nearMissClause(miss, goal, context)
  if (goal.noMirror) return noMirrorClause(goal.noMirror)
  if (goal.evidence) return evidenceClause(goal.evidence)
  if (goal.from !== undefined) return 'no conversion or extension fits'
  if (goal.typeParameter)
    return `only the caller knows what \`${goal.typeParameter.name}\` is, and no context bound \`${contextBoundOf(goal)}\` asks the caller for one`
  return `no ${context.isScala3 ? 'given' : 'implicit'} of this type is ${goal.candidates.length > 0 ? 'usable' : 'found'} in scope or in the companion objects of the type and its parts`
}

/** Such as `A: Show`, for a goal that has a `typeParameter`. */
export function contextBoundOf({ typeParameter, type }: Goal): string {
  const name = typeParameter?.name ?? ''
  return `${name}: ${type.endsWith(`[${name}]`) ? type.slice(0, -name.length - 2) : type.split('[')[0]}`
}
