// Searches that found no instance and no near miss.
import type { ImplicitCandidate } from '../../../typechecker/facts/implicits'
import { isLibraryInstanceForAnyType } from '../../implicits/goals'
import { noMirrorClause } from '../../implicits/mirrors'
import { contextBoundOf } from '../../implicits/outcomes'
import { capitalised, quote } from '../../sentences'
import { originAt } from '../wording'
import type { FailedSearch, SearchRule } from './search'

/** "`show` needs `Show[Cat]`, but ...". An inner goal comes first, since that is the one to supply. */
export function lacking({ goal, cause, need }: FailedSearch, clause: string): string {
  if (cause === goal) return `${need}, but ${clause}.`
  if (goal.from === undefined)
    return `${clause}. ${capitalised(need)}, which is built from ${quote(cause.type)}.`
  return goal.member
    ? `${clause}. Without it, ${quote(goal.member)} cannot be added to ${quote(goal.from)}.`
    : `${clause}. Without it, ${quote(goal.from)} cannot be converted to ${quote(goal.type)}.`
}

export const noMirror: SearchRule = ({ cause: { noMirror } }) =>
  noMirror && {
    cause: 'no-mirror',
    words: `${noMirrorClause(noMirror)}. A \`Mirror\` lists the fields or cases of a type, so that an instance can be derived.`,
    origin: originAt(noMirror, 'The compiler cannot describe this with a `Mirror`.'),
  }

export const unproved: SearchRule = ({ site, cause: { evidence }, sentence }) =>
  evidence && {
    cause: { subtype: 'not-a-subtype', same: 'not-the-same-type', function: 'no-conversion' }[
      evidence.relation
    ],
    words:
      site.callee?.standard && site.callee.name === 'flatten'
        ? `\`flatten\` removes an inner layer, such as a collection inside a collection, and there is none here. ${sentence}`
        : sentence,
  }

export const contextBound: SearchRule = (search) => {
  const { typeParameter, from } = search.cause
  if (!typeParameter || from !== undefined) return undefined
  const owner = typeParameter.owner ? ` of ${quote(typeParameter.owner)}` : ''
  return {
    cause: 'missing-context-bound',
    words: lacking(
      search,
      `the type parameter ${quote(typeParameter.name)}${owner} lacks the context bound ${quote(contextBoundOf(search.cause))}, which would ask the caller for one`,
    ),
    origin: originAt(typeParameter, 'This has no such context bound.'),
  }
}

export const noInstance: SearchRule = (search) => {
  const { site, goal, cause, sentence, context } = search
  if (cause.outcome === 'unspecific' && cause.from === undefined)
    return { cause: 'instance-for-unknown-type', words: sentence }
  // A candidate that was refused for a reason that is not traced may be the one that was meant.
  if (cause.from !== undefined || cause.candidates.some(isRefused)) return undefined
  const sort = context.isScala3 ? 'given' : 'implicit'
  const none = cause === goal ? `no such ${sort}` : `no ${sort} ${quote(cause.type)}`
  const words = lacking(search, `there is ${none} in scope or in a companion object`)
  if (site.field)
    return {
      cause: 'field-lacks-instance',
      words: `${words} So no instance can be derived.`,
      origin: originAt(site.field, 'The type of this field has no instance.'),
    }
  if (site.callee?.sort === 'context-function') return { cause: 'context-function-applied', words }
  const isExtension = site.callee?.sort === 'extension' || goal.member !== undefined
  return { cause: isExtension ? 'extension-lacks-instance' : 'missing-instance', words }
}

function isRefused(candidate: ImplicitCandidate): boolean {
  const { outcome, macro, cut } = candidate
  return cut || (outcome === 'mismatch' && !macro && !isLibraryInstanceForAnyType(candidate))
}
