// Fixes that write the argument which the search could not choose.
import type { Goal } from '../../../typechecker/facts/implicits'
import { chosen, nameOf, pathToCause, termOf, tiedIn } from '../../implicits/goals'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import type { SearchFixContext, SearchProposer } from './context'

export const chooseRival: SearchProposer = (search) => {
  const rivals = search.cause.outcome === 'ambiguous' ? tiedIn(search.cause) : []
  return rivals
    .filter(({ standard }) => !standard)
    .flatMap((rival) => {
      const hasNamesake = rivals.some((other) => other !== rival && other.name === rival.name)
      return passByHand(hasNamesake ? `${rival.home}.${rival.name}` : nameOf(rival), search)
    })
}

export function passByHand(name: string, search: SearchFixContext): Candidate[] {
  const { site, goal, cause, text, isScala3 } = search
  if (site.kind !== 'arguments' || name.startsWith('<')) return []
  const path = pathToCause(goal)
  const listOf = (terms: string[]): string => `(${isScala3 ? 'using ' : ''}${terms.join(', ')})`
  const searched = isScala3 ? 'summon' : 'implicitly'
  function termFor(each: Goal | undefined): string {
    if (each === cause) return name
    if (!each || !path.includes(each))
      return each && chosen(each)?.needs.length === 0 && !termOf(each).startsWith('<')
        ? termOf(each)
        : searched
    const via = each.candidates.find(({ needs }) => needs.some((need) => path.includes(need)))
    return via ? nameOf(via) + listOf(via.needs.map(termFor)) : searched
  }
  const list = listOf(site.parameters.map((_, index) => termFor(site.goals[index])))
  return [
    {
      title: `Pass ${quote(name)} by hand: ${quote(list)}`,
      meaning: `This call uses ${quote(name)}, and other calls still search.`,
      edits: text.append(site.span, list),
    },
  ]
}
