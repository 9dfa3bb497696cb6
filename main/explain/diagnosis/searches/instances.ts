// Searches that found nothing, and came near nothing.
import { noMirrorClause } from '../../implicits/mirrors'
import { contextBoundOf } from '../../implicits/outcomes'
import { capitalised, quote } from '../wording'
import { originOf } from './near-misses'
import type { FailedSearch, SearchRule } from './search'

/** A sentence on who asked, for words that start with the innermost goal. */
export function whoNeeds({ goal, cause, need }: FailedSearch): string {
  if (cause === goal) return `${capitalised(need)}.`
  if (goal.from === undefined) return `${capitalised(need)}, which is built from it.`
  return goal.member
    ? `Without it, ${quote(goal.member)} cannot be added to ${quote(goal.from)}.`
    : `Without it, ${quote(goal.from)} cannot be converted to ${quote(goal.type)}.`
}

export const noMirror: SearchRule = ({ cause: { noMirror } }) =>
  noMirror && {
    cause: 'no-mirror',
    words: `${noMirrorClause(noMirror)}. A \`Mirror\` lists the fields or cases of a type, so that an instance can be derived.`,
    origin: originOf(noMirror, 'The compiler cannot describe this with a `Mirror`.'),
  }

export const unproved: SearchRule = ({ cause: { evidence }, sentence }) =>
  evidence && {
    cause: { subtype: 'not-a-subtype', same: 'not-the-same-type', function: 'no-conversion' }[
      evidence.relation
    ],
    words: sentence,
  }

export const contextBound: SearchRule = (search) => {
  const { typeParameter, from, type } = search.cause
  if (!typeParameter || from !== undefined) return undefined
  const owner = typeParameter.owner ? ` of ${quote(typeParameter.owner)}` : ''
  return {
    cause: 'missing-context-bound',
    words: `the type parameter ${quote(typeParameter.name)}${owner} lacks the context bound ${quote(contextBoundOf(search.cause))}, so no caller hands in its ${quote(type)}. ${whoNeeds(search)}`,
    origin: originOf(typeParameter, 'This has no such context bound.'),
  }
}

export const noInstance: SearchRule = (search) => {
  const { site, goal, cause, need, sentence, setting } = search
  if (cause.outcome === 'unspecific' && cause.from === undefined)
    return { cause: 'instance-for-unknown-type', words: sentence }
  // A candidate that was refused for a reason that is not traced may be the one that was meant.
  if (cause.from !== undefined || cause.candidates.some(isRefused)) return undefined
  const sort = setting.isScala3 ? 'given' : 'implicit'
  const lacking = `there is no ${sort} ${quote(cause.type)} in scope or in a companion object`
  const words = cause === goal ? `${need}, but ${lacking}.` : `${lacking}. ${whoNeeds(search)}`
  if (site.field)
    return {
      cause: 'field-lacks-instance',
      words: `${need}, but ${lacking}, so no instance can be derived.`,
      origin: originOf(site.field, 'The type of this field has no instance.'),
    }
  if (site.callee?.sort === 'context-function') return { cause: 'context-function-applied', words }
  const isExtension = site.callee?.sort === 'extension' || goal.member !== undefined
  return { cause: isExtension ? 'extension-lacks-instance' : 'missing-instance', words }
}

function isRefused({ outcome, macro, cut }: FailedSearch['cause']['candidates'][number]): boolean {
  return cut || (outcome === 'mismatch' && !macro)
}
