import type { Goal } from '../../typechecker/facts/implicits'

/** Where in a snippet, and in a search, a goal stands. */
export interface GoalContext {
  code: string
  isScala3: boolean
  /** The goals that led here, outermost first. */
  above: Goal[]
  /** A failure here is not why the whole search failed, and is shown as a note. */
  isAside: boolean
}

export function rootGoalContext(code: string, isScala3: boolean): GoalContext {
  return { code, isScala3, above: [], isAside: false }
}
