// What proving gives to the window and the command line. Types only.
import type { Edit } from '../shared/edits'

/** A change that the compiler has accepted. */
export interface Fix {
  /** Code stands in backticks. */
  title: string
  /** One sentence on what it changes in the program's meaning. */
  meaning: string
  /** The whole snippet afterwards. */
  code: string
  edits: Edit[]
  /** It leaves a `???` for a value that only the author knows. */
  hole?: true
}

export interface ProvedFix {
  /** The key of the diagnostic that it fixes. */
  diagnostic: number
  fix: Fix
}

export interface ProvedFixes {
  /** Those of one diagnostic come best first. */
  fixes: ProvedFix[]
  /** Why some may be missing: the tutor or a compiler failed. */
  failures: string[]
}
