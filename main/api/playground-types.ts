import type { KeptSnippet } from '../shared/progress/records'
import type { ConflictCopy } from '../progress/snippets'
import type { ScalaVersion } from '../typechecker/snippet'
import type { UserFile } from './user-file'

export type NamedSnippet = Omit<KeptSnippet, 'at'>

export interface BundledLibrary {
  name: string
  /** The library's own release, for each compiler that has it. */
  releases: Partial<Record<ScalaVersion, string>>
}

interface FollowedDirectives {
  options: string[]
  libraries: string[]
  jars: string[]
  /** Code stands in backticks, here and in `unmet`. */
  notes: string[]
  /** Set if a line cannot be followed. Then the code is not to be compiled. */
  unmet?: string
}

export interface PlaygroundOperations {
  /** Adds the snippet, or changes the one with this id. */
  keepSnippet: {
    input: { id: string; snippet: NamedSnippet; replaces?: string }
    output: ConflictCopy | null
  }
  dropSnippet: { input: { id: string; replaces?: string }; output: ConflictCopy | null }
  /** The text of a source file, in any encoding that people save. */
  readSource: { input: { file: UserFile }; output: string }
  /** What the code's `//> using` lines ask of this compiler. It finds jars, and loads none. */
  followDirectives: { input: { code: string; scala: ScalaVersion }; output: FollowedDirectives }
  libraries: { input: Record<string, never>; output: BundledLibrary[] }
}
