import type { Preferences } from '../progress/progress'

export type Theme = NonNullable<Preferences['theme']>

export interface Component {
  name: string
  version: string
}

export interface About {
  version: string
  licence: string
  compilers: Component[]
  runtimes: Component[]
  /** Those that a snippet may use. */
  libraries: Component[]
}

export interface AppOperations {
  about: { input: Record<string, never>; output: About }
  /** Of all that the app carries, as one text. */
  licences: { input: Record<string, never>; output: string }
  /** Answers before the course is read, so that the first paint has the right colours. */
  theme: { input: Record<string, never>; output: Theme }
}
