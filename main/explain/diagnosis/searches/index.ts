// Errors that come from a search for an implicit argument, a conversion or an extension.
import type { ImplicitSite } from '../../../typechecker/facts/implicits'
import { failed, pathToCause } from '../../implicits/goals'
import { failureClause, needClause } from '../../implicits/outcomes'
import { hasError } from '../../implicits/readable'
import { isWorthExplaining } from '../../implicits/routine'
import { rootGoalContext } from '../../implicits/goal-context'
import { capitalised, quote } from '../../sentences'
import type { Diagnosis, Subject } from '../diagnosis'
import { problemOf } from '../problems'
import { excerptOf, typeName } from '../wording'
import { afterEarlierError } from './after-error'
import { fieldLacksInstance } from './fields'
import { contextBound, noInstance, noMirror, unproved } from './instances'
import { standardInstance } from './library'
import { passedWithoutUsing } from './missing-using'
import { nearMiss } from './near-misses'
import { calledOnOtherType } from './receivers'
import { ambiguity, divergence, notGiven } from './rivals'
import type { FailedSearch, SearchRule } from './search'

/** They are tried in this order, and the first diagnosis is used. */
const rules: SearchRule[] = [
  ambiguity,
  divergence,
  notGiven,
  standardInstance,
  nearMiss,
  noMirror,
  unproved,
  contextBound,
  noInstance,
]

export function diagnoseSearch(subject: Subject): Diagnosis | undefined {
  const search = failedSearchOf(subject)
  const found =
    search &&
    (afterEarlierError(search, subject) ??
      passedWithoutUsing(search, subject) ??
      calledOnOtherType(search, subject) ??
      fieldLacksInstance(search, subject) ??
      rules.map((rule) => rule(search)).find(Boolean))
  return found && { ...found, words: capitalised(found.words) }
}

/** Applies only if the missing evidence is about the receiver's own type arguments. */
export function diagnoseDiscardedResult(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'discarded-result')
  const search = problem && failedSearchOf(subject)
  if (!problem || !search?.goal.evidence) return undefined
  const { name, receiver, result } = problem
  const changed = receiver.arguments.filter(({ text }, at) => text !== result.arguments[at]?.text)
  if (!changed.some(({ text }) => search.goal.type.includes(text))) return undefined
  return {
    cause: 'result-thrown-away',
    words: `${quote(name)} still has type ${typeName(receiver)}, because the ${typeName(result)} that ${quote(excerptOf(subject.code, problem) ?? 'an earlier call')} gives is thrown away. ${search.need}.`,
    origin: {
      span: problem.span,
      why: `This gives a new value, and does not change ${quote(name)}.`,
    },
  }
}

export function failedSearchOf(subject: Subject): FailedSearch | undefined {
  const sites = (subject.compilation.facts.implicits ?? []).filter(
    (site) => site.diagnostic === subject.diagnostic.key && showsCause(site, subject),
  )
  // An extension method that lacks a given fails twice, and the search for the given says why.
  const site = sites.find(({ kind }) => kind === 'arguments') ?? sites[0]
  if (!site) return undefined
  const index = site.goals.findIndex(
    (goal, at) =>
      site.kind !== 'arguments' ||
      goal.outcome === 'ambiguous' ||
      (failed(goal) && !site.parameters[at]?.hasDefault),
  )
  const goal = site.goals[index]
  if (!goal) return undefined
  const context = rootGoalContext(subject.code, subject.isScala3)
  const cause = pathToCause(goal).at(-1) ?? goal
  // The instance that was meant may be the one whose own type has an error.
  if (cause.candidates.some(hasError)) return undefined
  const need = needClause(site, goal, index)
  const sentence = `${failureClause(site, index, context)}.`
  return { site, goal, cause, need, sentence, context }
}

/** The search is only a detail where a member does not fit its call, or behind `==` or `CanBuildFrom`. */
function showsCause(site: ImplicitSite, subject: Subject): boolean {
  const [goal] = site.goals
  if (site.kind === 'arguments') return !/^(cannot-compare|mismatch-)/.test(subject.kind ?? '')
  if (!goal || !isWorthExplaining(site)) return false
  if (site.kind === 'conversion') return problemOf(subject, 'mismatch') !== undefined
  const member = problemOf(subject, 'missing-member')
  // An extension for the `Int` inside an `Option` is a member that is one step away.
  const isOneStepAway = member?.nearby.some(
    ({ place }) => place === 'content' || place === 'result',
  )
  // That a library could add `flatMap` to some other type does not help the reader of a `for`.
  if (member?.isFor && member.receiver.form === 'class' && goal.nearMisses.length === 0)
    return false
  if (isOneStepAway && goal.nearMisses[0]?.problem === 'other-receiver') return false
  return goal.outcome === 'own-member' || !goal.hasMember
}
