import type { ImplicitSite } from '../../typechecker/facts/implicits'
import type { Inlay } from '../explanation'
import { argumentsOf, chosen, failed, nameOf, termOf } from './goals'
import { isRoutine } from './routine'

const longestText = 60

/** What the compiler inserted, as it could be written by hand. Routine plumbing is left out. */
export function inlaysOf(sites: ImplicitSite[], code: string): Inlay[] {
  const shown = sites.filter(
    (site) => !site.goals.some(failed) && !site.goals.every((goal) => isRoutine(site, goal)),
  )
  // Where inlays share an offset, the inner closes first and the outer opens first.
  const innermostFirst = shown.sort(
    (a, b) =>
      a.span.to - a.span.from - (b.span.to - b.span.from) ||
      Number(b.kind === 'arguments') - Number(a.kind === 'arguments'),
  )
  return [
    ...innermostFirst.flatMap((site) => inlay(site.span.to, closing(site, code))),
    ...innermostFirst.reverse().flatMap((site) => inlay(site.span.from, opening(site))),
  ]
}

function inlay(offset: number, text: string): Inlay[] {
  if (!text) return []
  const short = text.length > longestText ? `${text.slice(0, longestText - 2)}…)` : text
  return [{ kind: 'implicit', offset, text: short }]
}

/** An extension method is called as it is written: nothing wraps its receiver. */
function opening({ kind, goals: [goal] }: ImplicitSite): string {
  const winner = kind !== 'arguments' && goal && chosen(goal)
  return winner && !winner.form.startsWith('extension') ? `${nameOf(winner)}(` : ''
}

function closing(site: ImplicitSite, code: string): string {
  const { kind, goals, callee, span, using } = site
  if (kind !== 'arguments') {
    const winner = goals[0] && chosen(goals[0])
    return winner && opening(site) ? `)${argumentsOf(winner)}` : ''
  }
  // A call that the compiler wrote, as for a `for`, has no place for its arguments.
  if (!callee || !code.slice(span.from, span.to).includes(callee.name)) return ''
  return `(${using ? 'using ' : ''}${goals.map((goal) => termOf(goal)).join(', ')})`
}
