import { explainedTopics } from '../../explain'
import { mask } from '../../shared/mask'
import type { Topic } from '../../typechecker/facts'
import type { Definition } from '../../typechecker/facts/outline'
import { hasVerdict, type Compilation } from '../../typechecker/results'
import type { Typechecker } from '../../typechecker/typechecker'
import type { ExerciseSpec } from '../lesson'
import { messagesOf } from '../statements'
import { AnswerCode } from './answer-code'
import { isUncheckedPattern } from './shortcuts'

/** The top-level names that an exercise is about. */
export interface ExerciseNames {
  /** They hide an outer name in the starter or the solution, so they may in any answer. */
  mayShadow: string[]
  /** The solution defines them and the checks refer to them: no answer passes without them. */
  needed: string[]
  /** All that the starter or the solution defines, at any depth. */
  own: string[]
  /** The outline of the solution. */
  solution: Definition[]
  /** Every word in the checks' code. */
  checked: string[]
  starterCode: AnswerCode
  solutionCode: AnswerCode
  /** The solution has a type pattern that cannot be checked, so any answer may. */
  mayTestUnchecked: boolean
}

/** If the compiler gives no verdict, it returns that compilation instead of the names. */
export async function namesOf(
  typechecker: Typechecker,
  exercise: ExerciseSpec,
  signal?: AbortSignal,
): Promise<ExerciseNames | Compilation> {
  const compile = (code: string, topics: readonly Topic[]): Promise<Compilation> =>
    typechecker.check({ ...exercise.starter, code }, { topics, cache: true, signal })
  const begun = await compile(exercise.starter.code, explainedTopics)
  if (!hasVerdict(begun)) return begun
  const solved = await compile(exercise.solution.code, ['definitions', 'uses'])
  if (!hasVerdict(solved)) return solved
  const starterCode = new AnswerCode(exercise.starter.code, begun)
  const solutionCode = new AnswerCode(exercise.solution.code, solved)
  const solution = solutionCode.definitions
  const outlines = [starterCode.definitions, solution]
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
    checked: [...new Set(trials.flatMap(({ code }) => code.match(/\w+/g) ?? []))],
    starterCode,
    solutionCode,
    mayTestUnchecked: messagesOf(solved, solutionCode.text, 'warning').some(isUncheckedPattern),
  }
}

export function topLevel({ facts }: Compilation): Definition[] {
  return (facts.definitions ?? []).filter((definition) => definition.topLevel)
}

/**
 * In doubt it returns false: a name that the code may define, or uses as a member, does not count.
 */
export function refersTo(code: string, name: string): boolean {
  if (!/^\w+$/.test(name)) return false
  const bare = mask(code)
  const keywords = 'val|var|def|class|trait|object|type|given|enum|case|for'
  const binds = `\\b(?:${keywords})\\W+${name}\\b|\\b${name}\\s*(?::\\s|\\)?\\s*=>|<-|=\\s)`
  const bound = /^[a-z]/.test(name) ? binds : `\\b(?:${keywords})\\s+${name}\\b`
  return new RegExp(`(?<![.\\w])${name}\\b`).test(bare) && !new RegExp(bound).test(bare)
}

/** Whether the name stands in the text, and not just as a part of a longer one. */
export function mentions(text: string, name: string): boolean {
  return wholeName(name).test(text)
}

export function wholeName(name: string, flags: string = ''): RegExp {
  const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
  return new RegExp(`(?<![\\p{L}\\p{N}_])${literal}(?![\\p{L}\\p{N}_])`, `u${flags}`)
}
