// Searches that fail because they find too much.
import { chosen, loops, pathToCause, tiedIn } from '../../implicits/goals'
import { outcomeClause } from '../../implicits/outcomes'
import { listed } from '../../../shared/words'
import { quote } from '../../sentences'
import { hasUnsolvedPart } from '../type-trees'
import { originAt } from '../wording'
import type { SearchRule } from './search'

export const ambiguity: SearchRule = ({ cause, need, sentence, context }) => {
  const extensions = cause.nearMisses.filter(({ problem }) => problem === 'tied')
  if (extensions.length > 0) {
    const homes = [...new Set(extensions.flatMap(({ home }) => (home ? [quote(home)] : [])))]
    return {
      cause: 'ambiguous-extensions',
      words: `more than one extension method ${quote(cause.member ?? '')} fits ${quote(cause.from ?? '')}${homes.length > 1 ? `, from ${listed(homes)}` : ''}, so the choice is ambiguous.`,
      origin: originAt(extensions.at(-1), 'This is one of those that fit.'),
    }
  }
  if (cause.outcome !== 'ambiguous') return undefined
  const origin = originAt(tiedIn(cause).at(-1), 'This is one of those that fit.')
  if (cause.member)
    return {
      cause: 'ambiguous-extensions',
      words: `more than one conversion adds ${quote(cause.member)} to ${quote(cause.from ?? '')}: ${outcomeClause(cause, context)}.`,
      origin,
    }
  if (cause.from !== undefined) return { cause: 'ambiguous-conversions', words: sentence, origin }
  return cause.wanted && hasUnsolvedPart(cause.wanted)
    ? {
        cause: 'instance-for-unknown-type',
        words: `${need}, but nothing here fixes its type argument: ${outcomeClause(cause, context)}.`,
      }
    : { cause: 'ambiguous-instances', words: sentence, origin }
}

export const divergence: SearchRule = ({ goal, cause, sentence }) => {
  if (!loops(cause) || goal.from !== undefined) return undefined
  const first = pathToCause(goal)
    .flatMap(({ candidates }) => candidates)
    .find(({ span, outcome }) => span && (outcome === 'failed' || outcome === 'diverged'))
  return {
    cause: 'diverging-search',
    words: sentence,
    origin: originAt(first, 'The search goes round through this.'),
  }
}

export const notGiven: SearchRule = ({ cause, sentence }) =>
  cause.outcome === 'present'
    ? {
        cause: 'forbidden-given',
        words: sentence,
        origin: originAt(cause.negated && chosen(cause.negated), 'This given must not be found.'),
      }
    : undefined
