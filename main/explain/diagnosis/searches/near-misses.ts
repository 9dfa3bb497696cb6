// Searches that almost found something.
import type { NearMiss } from '../../../typechecker/facts/implicits'
import { mainNearMiss } from '../../implicits/goals'
import { quote } from '../../sentences'
import { originAt } from '../wording'
import type { SearchRule } from './search'

/** The end of each cause's name, and what its origin says. */
const problems: Record<NearMiss['problem'], [string, string]> = {
  'not-implicit': ['not-marked', 'A search does not see this, because it is not marked.'],
  'not-imported': ['not-imported', 'This is not imported where it is needed.'],
  'out-of-reach': ['out-of-reach', 'This cannot be seen where it is needed.'],
  later: ['defined-later', 'This is defined too late.'],
  shadowed: ['hidden', 'This is hidden where it is needed.'],
  'explicit-parameters': ['takes-parameters', 'A search cannot fill an ordinary parameter.'],
  bound: ['outside-bound', 'The bounds of this rule the type out.'],
  'wider-type': ['for-supertype', 'This is for a supertype.'],
  'narrower-type': ['for-subtype', 'This is for a subtype.'],
  'other-receiver': ['for-other-type', 'This is for another type.'],
  'type-argument': ['for-type-argument', 'This is for the type inside the brackets.'],
  'other-result': ['gives-other-type', 'This gives another type.'],
  'no-instance': ['lacks-instance', 'This comes only with a given instance.'],
  tied: ['ambiguous', 'This is one of those that fit.'],
  beaten: ['loses-to-member', 'This is not called.'],
}

export const nearMiss: SearchRule = ({ cause, sentence }) => {
  const miss = mainNearMiss(cause)
  if (!miss) return undefined
  const { member, from, typeParameter } = cause
  if (miss.starImport)
    return {
      cause: 'import-leaves-givens-out',
      words: sentence,
      origin: { span: miss.starImport, why: '`*` imports everything but the givens.' },
    }
  if (miss.problem === 'no-instance' && typeParameter)
    return {
      cause: 'missing-context-bound',
      words: `${sentence} Only the caller knows what ${quote(typeParameter.name)} is, and no context bound asks the caller for one.`,
      origin: originAt(typeParameter, 'This has no context bound.'),
    }
  const [ending, why] = problems[miss.problem]
  const sought = member ? 'extension' : from === undefined ? 'instance' : 'conversion'
  const hider = originAt({ span: miss.hiddenBy }, `This hides the other ${quote(miss.name)}.`)
  return { cause: `${sought}-${ending}`, words: sentence, origin: hider ?? originAt(miss, why) }
}
