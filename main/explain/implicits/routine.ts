import type { Goal, ImplicitSite } from '../../typechecker/facts/implicits'
import type { CompilerDiagnostic } from '../../typechecker/results'
import { chosen, failed } from './goals'

/**
 * The standard library serving itself, with nothing that the learner wrote or imported: `1 to 10`,
 * `->`, `sum`, a `ClassTag`, a `CanBuildFrom`. To ask for an instance by name is never routine.
 */
export function isRoutine({ kind, callee }: ImplicitSite, goal: Goal): boolean {
  const asksByName = callee && (!callee.standard || summons(callee.name, goal))
  return !failed(goal) && !(kind === 'arguments' && asksByName) && isAllStandard(goal)
}

/** `implicitly[Ordering[Int]]`, `summon[…]` or `Ordering[Int]`. */
function summons(callee: string, { type }: Goal): boolean {
  return callee === 'implicitly' || callee === 'summon' || type.startsWith(`${callee}[`)
}

function isAllStandard(goal: Goal): boolean {
  const winner = chosen(goal)
  if (!winner) return true
  return winner.standard && winner.origin !== 'import' && winner.needs.every(isAllStandard)
}

/** The added method then refuses its argument, as when `+` on a `T` turns out to want a `String`. */
export function leadsToError(
  { span, goals }: ImplicitSite,
  diagnostics: CompilerDiagnostic[],
  code: string,
): boolean {
  return diagnostics.some(
    (each) =>
      each.severity === 'error' &&
      code.slice(span.to, each.span.from).replace(/[\s.(]/g, '') === goals[0]?.member,
  )
}
