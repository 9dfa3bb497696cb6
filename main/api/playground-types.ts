import type { KeptSnippet } from '../shared/progress/records'
import type { Spared } from '../progress/snippets'
import type { ScalaVersion } from '../typechecker/snippet'
import type { UserFile } from './user-file'

export type NamedSnippet = Omit<KeptSnippet, 'at'>

export interface BundledLibrary {
  name: string
  /** The library's own release, for each compiler that has it. */
  releases: Partial<Record<ScalaVersion, string>>
}

export interface PlaygroundOperations {
  /** Adds the snippet, or changes the one with this id. */
  keepSnippet: {
    input: { id: string; snippet: NamedSnippet; replaces?: string }
    output: Spared | null
  }
  dropSnippet: { input: { id: string; replaces?: string }; output: Spared | null }
  /** The text of a source file, in any encoding that people save. */
  readSource: { input: { file: UserFile }; output: string }
  libraries: { input: Record<string, never>; output: BundledLibrary[] }
}
