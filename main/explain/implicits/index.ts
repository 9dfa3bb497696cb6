import type { Goal, ImplicitSite } from '../../typechecker/facts/implicits'
import type { Compilation } from '../../typechecker/results'
import type { Explanation, Inlay, Step } from '../explanation'
import { chosen, failed, nameOf, pathToCause } from './goals'
import { inlaysOf } from './inlays'
import { readableGoal, readableSite } from './readable'
import { isRoutine, leadsToError } from './routine'
import { goalStep, loops, outcomeClause, type Setting } from './steps'

export function explainImplicits(
  { facts, scala, diagnostics }: Compilation,
  code: string,
): Explanation[] {
  const setting: Setting = { isScala3: scala.startsWith('3'), above: [], isAside: false }
  const sites = (facts.implicits ?? []).map(readableSite)
  const shown = sites.filter(hasSomethingToSay)
  return shown.flatMap((site) =>
    site.goals.map((goal, index) => ({
      topic: 'implicits' as const,
      line: code.slice(0, site.kind === 'conversion' ? site.span.from : site.span.to).split('\n')
        .length,
      span: site.span,
      diagnostic: site.diagnostic,
      root: rootStep(site, goal, index, setting),
      ...(isRoutine(site, goal) && !leadsToError(site, diagnostics, code) && { routine: true }),
    })),
  )
}

export function implicitInlays({ facts }: Compilation, code: string): Inlay[] {
  return inlaysOf((facts.implicits ?? []).map(readableSite), code)
}

/** The first sentence of a failed search's explanation. */
export function failureSentence(
  site: ImplicitSite,
  goal: Goal,
  index: number,
  isScala3: boolean,
): string {
  return `${needClause(site, goal, index)}${causeClause(readableGoal(goal), { isScala3, above: [], isAside: false })}.`
}

/** Every type mismatch and unknown member is a failed search too, and most have nothing to do with implicits. */
function hasSomethingToSay({ kind, goals }: ImplicitSite): boolean {
  return (
    kind === 'arguments' ||
    goals.some(
      (goal) =>
        !failed(goal) ||
        goal.nearMisses.length > 0 ||
        goal.candidates.some(
          ({ standard, origin, outcome }) =>
            outcome !== 'mismatch' && (!standard || origin === 'import'),
        ),
    )
  )
}

function rootStep(site: ImplicitSite, goal: Goal, index: number, setting: Setting): Step {
  const parameter = site.parameters[index]
  if (failed(goal) && parameter?.hasDefault && goal.outcome !== 'ambiguous') {
    return {
      ...goalStep(goal, { ...setting, isAside: true }),
      why: `No \`${goal.type}\` is found for \`${parameter.name}\`, so its default value is used.`,
    }
  }
  const result = failed(goal) ? causeClause(goal, setting) : successClause(goal, setting)
  return { ...goalStep(goal, setting), why: `${needClause(site, goal, index)}${result}.` }
}

function needClause({ callee, parameters }: ImplicitSite, goal: Goal, index: number): string {
  if (goal.member)
    return `\`${goal.from}\` has no \`${goal.member}\` of its own${goal.hasMember ? ' that fits here' : ''}`
  if (goal.from) return `\`${goal.type}\` is expected and this is \`${goal.from}\``
  if (!callee && goal.type.startsWith('CanEqual['))
    return `A comparison with \`==\`, which a literal or a bare name in a pattern also makes, needs \`${goal.type}\``
  const asker = callee ? `\`${callee.name}\`` : 'This code'
  if (callee?.standard && /^(implicitly|summon)$/.test(callee.name))
    return `${asker} asks for \`${goal.type}\``
  return parameters[index]?.contextBound
    ? `A context bound of ${asker} asks for \`${goal.type}\``
    : `${asker} needs \`${goal.type}\``
}

function successClause(goal: Goal, setting: Setting): string {
  const winner = chosen(goal)
  if (!winner || goal.from === undefined) return `, and ${outcomeClause(goal, setting)}`
  const name = `\`${nameOf(winner)}\``
  switch (winner.form) {
    case 'extension':
      return `, so the compiler calls the extension method ${name}`
    case 'extensions':
      return `, so the compiler calls the extension method in ${name}`
    case 'class':
      return `, so the compiler wraps it in the implicit class ${name}`
    default:
      return `, so the compiler converts it with ${name}`
  }
}

function causeClause(goal: Goal, setting: Setting): string {
  const path = pathToCause(goal)
  const cause = path.at(-1) ?? goal
  const clause = outcomeClause(cause, { ...setting, above: path.slice(0, -1) })
  if (goal.from !== undefined && cause !== goal && !loops(cause)) {
    const helper = goal.candidates.find(({ needs }) => needs.some((need) => need === path[1]))
    return `, and \`${helper?.name}\` cannot help without \`${cause.type}\`: ${clause}`
  }
  return cause === goal || loops(cause)
    ? `: ${clause}`
    : `, and the search fails at \`${cause.type}\`: ${clause}`
}
