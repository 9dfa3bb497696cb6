import type { ScalaVersion } from '../typechecker/snippet'

export interface Where {
  file: string
  /** From 1. */
  line: number
}

/** Something that a lesson's author must mend. */
export interface Problem extends Where {
  message: string
  /** Set if it was found with one compiler. */
  scala?: ScalaVersion
  /** It only names a chapter, lesson or term that does not exist, perhaps not yet. */
  missing?: boolean
}

export interface Link extends Where {
  kind: 'lesson' | 'term'
  id: string
}

/** What reading collects on the side, so that one pass finds every fault and not just the first. */
export class Findings {
  readonly problems: Problem[] = []
  readonly links: Link[] = []

  /** A lesson is read once for each version, so a repeat is dropped. */
  report({ file, line }: Where, message: string, more: Pick<Problem, 'missing'> = {}): void {
    const known = this.problems.some(
      (problem) => problem.file === file && problem.line === line && problem.message === message,
    )
    if (!known) this.problems.push({ file, line, message, ...more })
  }
}

export function describeProblem({ file, line, scala, message }: Problem): string {
  return `${file}:${line}: ${scala ? `on Scala ${scala}: ` : ''}${message}`
}

export function quoted(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ')
}
