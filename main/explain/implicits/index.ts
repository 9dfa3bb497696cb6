import { lineOf } from '../../shared/lines'
import type { Goal, ImplicitSite } from '../../typechecker/facts/implicits'
import type { Compilation } from '../../typechecker/results'
import type { Explanation, Inlay, Step } from '../explanation'
import { capitalised } from '../sentences'
import { chosen, failed, nameOf } from './goals'
import { inlaysOf } from './inlays'
import { failureClause, needClause, outcomeClause } from './outcomes'
import { isRoutine, isWorthExplaining } from './routine'
import { rootGoalContext, type GoalContext } from './goal-context'
import { goalStep } from './steps'

export function explainImplicits({ facts, scala }: Compilation, code: string): Explanation[] {
  const context = rootGoalContext(code, scala.startsWith('3'))
  return (facts.implicits ?? []).filter(isWorthExplaining).flatMap((site) =>
    site.goals.map((goal, index) => ({
      topic: 'implicits' as const,
      line: lineOf(code, site.kind === 'conversion' ? site.span.from : site.span.to),
      span: site.span,
      diagnostic: site.diagnostic,
      root: rootStep(site, goal, index, context),
      ...(isRoutine(site, goal) && site.argumentError === undefined && { routine: true }),
    })),
  )
}

export function implicitInlays({ facts }: Compilation, code: string): Inlay[] {
  return inlaysOf(facts.implicits ?? [], code)
}

function rootStep(site: ImplicitSite, goal: Goal, index: number, context: GoalContext): Step {
  const parameter = site.parameters[index]
  if (failed(goal) && parameter?.hasDefault && goal.outcome !== 'ambiguous') {
    return {
      ...goalStep(goal, { ...context, isAside: true }),
      why: `No \`${goal.type}\` is found for \`${parameter.name}\`, so its default value is used.`,
    }
  }
  if (goal.outcome === 'own-member') return { ...goalStep(goal, context), status: 'note' }
  const why = failed(goal)
    ? failureClause(site, index, context)
    : needClause(site, goal, index) + successClause(goal, context)
  return { ...goalStep(goal, context), why: `${capitalised(why)}.` }
}

function successClause(goal: Goal, context: GoalContext): string {
  const winner = chosen(goal)
  if (!winner || goal.from === undefined) return `, and ${outcomeClause(goal, context)}`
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
