import type { Goal, ImplicitSite } from '../../typechecker/facts/implicits'
import { chosen, failed } from './goals'

/**
 * The standard library serving itself, with nothing that the learner wrote or imported: `1 to 10`,
 * `->`, `sum`, a `ClassTag`, a `CanBuildFrom`. To ask for an instance by name is never routine.
 */
export function isRoutine({ kind, callee }: ImplicitSite, goal: Goal): boolean {
  const asksByName = callee && (!callee.standard || summons(callee.name, goal))
  if (failed(goal) || goal.outcome === 'own-member') return false
  return !(kind === 'arguments' && asksByName) && isAllStandard(goal)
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

/**
 * Every type mismatch and unknown member is a failed search too, and most have nothing to do with
 * implicits. A library's conversion that was tried counts only where it was imported to add a
 * member that the receiver lacks.
 */
export function isWorthExplaining({ kind, goals }: ImplicitSite): boolean {
  return (
    kind === 'arguments' ||
    goals.some(
      (goal) =>
        !failed(goal) ||
        goal.nearMisses.length > 0 ||
        goal.candidates.some(
          ({ standard, origin, outcome }) =>
            outcome !== 'mismatch' &&
            (!standard || (origin === 'import' && kind === 'member' && !goal.hasMember)),
        ),
    )
  )
}
