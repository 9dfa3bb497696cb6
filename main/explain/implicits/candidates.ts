// What is said of one candidate: where it came from, and what became of it.
import type { Goal, ImplicitCandidate } from '../../typechecker/facts/implicits'
import { listed } from '../../shared/words'
import { inBackticks } from '../sentences'
import { chosen, failed, isFallback } from './goals'
import { hasError } from './readable'

export function candidateWhy(candidate: ImplicitCandidate, goal: Goal): string {
  return `${originOf(candidate)}${outcomeOf(candidate, goal)}.`
}

function originOf(candidate: ImplicitCandidate): string {
  const { origin, home = '', inheritedFrom, name } = candidate
  const inherited = inheritedFrom ? ` (inherited from \`${inheritedFrom}\`)` : ''
  switch (origin) {
    case 'local':
      return inheritedFrom ? `Inherited from \`${inheritedFrom}\`` : 'Defined in the local scope'
    case 'parameter':
      return 'An implicit parameter of the enclosing definition'
    case 'context-bound':
      return 'The hidden parameter that a context bound adds to the enclosing definition'
    case 'import':
      return `Imported from \`${home}\`${inherited}`
    case 'given-code':
      return 'Defined in the code that comes before the snippet'
    case 'predef':
      return 'From `Predef`, which every file imports'
    case 'companion':
      return home === name
        ? `The companion object of \`${home}\``
        : `From the companion object of \`${home}\`${inherited}`
    case 'prefix':
      return `Defined beside the type${home ? `, in \`${home}\`` : ''}`
    case 'package':
      return `From the package object \`${home}\``
  }
}

function outcomeOf(candidate: ImplicitCandidate, goal: Goal): string {
  const needs = (goals: Goal[]): string => listed(goals.map(({ type }) => inBackticks(type)))
  switch (candidate.outcome) {
    case 'chosen':
      return candidate.needs.length > 0
        ? `; chosen, and needs ${needs(candidate.needs)}`
        : '; chosen'
    case 'tied':
      return '; it fits, but another candidate fits equally well'
    case 'outranked':
      return `; it fits too, but ${whyItLost(candidate, goal)}`
    case 'passed-over':
      return `; not tried, because ${whyItLost(candidate, goal)}`
    case 'failed': {
      const lacking = needs(candidate.needs.filter(failed))
      if (!lacking) return '; it fails in a nested search that is too large to show'
      return isFallback(candidate)
        ? `; a fallback for any type, which would need ${lacking}`
        : `; it needs ${lacking}, and that search fails`
    }
    case 'mismatch':
      if (hasError(candidate)) return '; its own type has an error, so fix that first'
      if (candidate.macro) return '; a macro, which makes no instance for this type'
      return '; the compiler tried it and rejected it here, and the tutor does not know why'
    case 'diverged':
      return '; not tried, because the search might never end'
  }
}

function whyItLost({ lostBy }: ImplicitCandidate, goal: Goal): string {
  const winner = chosen(goal)
  if (!winner) return 'the compiler ranks it lower'
  const name = `\`${winner.name}\``
  switch (lostBy) {
    case 'scope':
      return `${name} is in scope, and companion objects are searched only when nothing in scope fits`
    case 'nesting':
      return `${name} is in a more deeply nested scope`
    case 'subclass':
      return `${name} is defined in a class or object that extends this one's`
    case 'specific':
      return `${name} has the more specific type`
    case 'general':
      return `${name} has the more general type, which Scala 3 prefers among givens`
    default:
      return `the compiler ranks ${name} higher`
  }
}
