import type { Goal, ImplicitSite } from '../../../typechecker/facts/implicits'
import type { GoalContext } from '../../implicits/goal-context'
import type { Diagnosis } from '../diagnosis'

/** The search that led to an error. */
export interface FailedSearch {
  site: ImplicitSite
  /** What the code asked for. */
  goal: Goal
  /** The innermost goal that it fails for, which may be `goal` itself. */
  cause: Goal
  /** "`sorted` needs `Ordering[Dog]`". */
  need: string
  /** The sentence that the search's tree starts with. */
  sentence: string
  context: GoalContext
}

export type SearchRule = (search: FailedSearch) => Diagnosis | undefined
