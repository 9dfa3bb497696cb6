import type { Compilation } from '../typechecker/results'

/** The reasons why a compilation lacks some facts or its verdict. */
export function failuresOf({ failedTopics = [], reason }: Compilation): string[] {
  return [...failedTopics.map((topic) => topic.reason), ...(reason ? [reason] : [])]
}
