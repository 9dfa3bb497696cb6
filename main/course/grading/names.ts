import { explainedTopics } from '../../explain'
import { mask } from '../../shared/mask'
import type { Definition } from '../../typechecker/facts/outline'
import { hasVerdict, type Compilation } from '../../typechecker/results'
import type { Typechecker } from '../../typechecker/typechecker'
import type { ExerciseSpec } from '../lesson'

/** The top-level names that an exercise is about. */
export interface Names {
  /** They hide an outer name in the starter or the solution, so they may in any answer. */
  mayShadow: string[]
  /** The solution defines them and the checks refer to them: no answer passes without them. */
  needed: string[]
  /** All that the starter or the solution defines, at any depth. */
  own: string[]
  /** The outline of the solution. */
  solution: Definition[]
}

/** Returns the compilation in their place if the compiler gives no verdict. */
export async function namesOf(
  typechecker: Typechecker,
  exercise: ExerciseSpec,
  signal?: AbortSignal,
): Promise<Names | Compilation> {
  const request = { topics: explainedTopics, cache: true, signal }
  const outlines: Definition[][] = []
  for (const code of [exercise.starter.code, exercise.solution.code]) {
    const compilation = await typechecker.check({ ...exercise.starter, code }, request)
    if (!hasVerdict(compilation)) return compilation
    outlines.push(compilation.facts.definitions ?? [])
  }
  const [, solution = []] = outlines
  const trials = exercise.checks.flatMap((check) => check.trials)
  const referred = (name: string): boolean =>
    trials.some(({ code, fails }) => fails.length === 0 && refersTo(code, name))
  const names = (definitions: Definition[]): string[] =>
    [...new Set(definitions.map(({ name }) => name))].sort()
  return {
    mayShadow: names(outlines.flat().filter(({ shadows }) => shadows)),
    needed: names(solution.filter((one) => one.topLevel && !one.shadows && referred(one.name))),
    own: names(outlines.flat()),
    solution,
  }
}

export function topLevel({ facts }: Compilation): Definition[] {
  return (facts.definitions ?? []).filter((definition) => definition.topLevel)
}

/** Errs towards "no": a name that the code may bind itself, or uses as a member, does not count. */
export function refersTo(code: string, name: string): boolean {
  if (!/^\w+$/.test(name)) return false
  const bare = mask(code)
  const keywords = 'val|var|def|class|trait|object|type|given|enum|case|for'
  const binds = `\\b(?:${keywords})\\W+${name}\\b|\\b${name}\\s*(?::\\s|\\)?\\s*=>|<-|=\\s)`
  const bound = /^[a-z]/.test(name) ? binds : `\\b(?:${keywords})\\s+${name}\\b`
  return new RegExp(`(?<![.\\w])${name}\\b`).test(bare) && !new RegExp(bound).test(bare)
}
