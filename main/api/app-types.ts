import type { Preferences } from '../shared/progress/records'

export type Theme = NonNullable<Preferences['theme']>

export interface Component {
  name: string
  version: string
}

interface About {
  version: string
  licence: string
  compilers: Component[]
  runtimes: Component[]
  /** Those that a snippet may use. */
  libraries: Component[]
}

/** The most bytes that the main process reads of each kind of file. */
export interface FileLimits {
  text: number
  pack: number
  export: number
}

export interface AppOperations {
  about: { input: Record<string, never>; output: About }
  /** What `typetutor doctor` prints. It holds no learner's name or code. */
  doctorReport: { input: Record<string, never>; output: string }
  fileLimits: { input: Record<string, never>; output: FileLimits }
  /** The licences of everything that the app bundles, as one text. */
  licences: { input: Record<string, never>; output: string }
  /** Answers before the course is read, so that the first paint has the right colours. */
  theme: { input: Record<string, never>; output: Theme }
}
