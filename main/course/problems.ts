import type { ScalaVersion } from '../typechecker/snippet'
import { lessonLimits, tooMany } from './limits'

export interface Where {
  file: string
  /** From 1. */
  line: number
}

/** Something that a lesson's author must fix. */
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

/** Collects problems and links during reading, so that one pass reports every fault. */
export class Findings {
  readonly problems: Problem[] = []
  readonly links: Link[] = []
  private readonly known = new Set<string>()

  /** A lesson is read once for each version, so a repeat is dropped. */
  report({ file, line }: Where, message: string, more: Pick<Problem, 'missing'> = {}): void {
    if (this.known.size > lessonLimits.problems) return
    const key = `${file}:${line}:${message}`
    if (this.known.has(key)) return
    this.known.add(key)
    if (this.known.size <= lessonLimits.problems)
      this.problems.push({ file, line, message, ...more })
    else this.problems.push({ file, line, message: tooMany('problems', 'faults to list them all') })
  }
}

export function describeProblem({ file, line, scala, message }: Problem): string {
  return `${file}:${line}: ${scala ? `on Scala ${scala}: ` : ''}${message}`
}

export function quoted(names: readonly string[]): string {
  return names.map((name) => `\`${name}\``).join(', ')
}
