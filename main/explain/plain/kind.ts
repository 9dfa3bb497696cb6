// The form of an entry in kinds/. docs/explanations.md shows how to add one.
import { scalaVersions, type ScalaVersion } from '../../typechecker/snippet'
import type { Message } from './message'

export interface Kind {
  /** Lower-case words and hyphens. Lessons name it, so it never changes. */
  kind: string
  /**
   * Any one is enough. A string is a diagnostic's `id`, and a bare expression is a `text`. There
   * are none where explain/diagnosis decides the kind from the compiler's types.
   */
  when: (string | RegExp | Pattern)[]
  /**
   * Sentences, in which `{name}` stands for what a pattern captured. One with a name that was not
   * captured is left out. Of an inner list, the first that can be filled is used. Where the message
   * does not show the cause there are none, and the compiler's message stands alone.
   */
  plain?: (string | string[])[]
  /** What `typetutor kinds` says of a kind that has no `plain`. */
  meaning?: string
  /** Code that draws it. A bare string does so on every compiler. */
  samples: (string | Sample)[]
}

/** Every part must match. Named groups become names for the sentences. */
export interface Pattern extends Partial<Record<TextField, RegExp>> {
  id?: string
  /** The start of the compiler's version, such as `2` or `2.13`. */
  scala?: string
  /** For what an expression cannot say. It may give names of its own. */
  where?: (message: Message, names: Names) => Names | boolean | undefined
  /** Words for this alternative, in place of the kind's. */
  plain?: Kind['plain']
}

export const textFields = ['text', 'before', 'after'] as const
type TextField = (typeof textFields)[number]

export type Names = Record<string, string | undefined>

export interface Sample {
  code: string
  scala: readonly ScalaVersion[]
  options: string[]
}

const versionSets = {
  '2': ['2.12', '2.13'],
  '2.12': ['2.12'],
  '2.13': ['2.13'],
  '2.13 3': ['2.13', '3'],
  '3': ['3'],
} as const

/** A sample for some compilers only, with any flags that it needs. */
export function on(versions: keyof typeof versionSets, code: string, ...options: string[]): Sample {
  return { code, scala: versionSets[versions], options }
}

export function samplesOf({ samples }: Kind): Sample[] {
  return samples.map((sample) =>
    typeof sample === 'string' ? { code: sample, scala: scalaVersions, options: [] } : sample,
  )
}
