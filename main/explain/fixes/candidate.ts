import type { Edit } from '../../shared/edits'
import type { Subject } from '../diagnosis/diagnosis'
import type { Origin } from '../explanation'

/** A change that may fix a diagnostic. Nobody sees it until main/prove has compiled it. */
export interface Candidate {
  /** What to do, with no full stop, such as "Make `T` covariant: `Locker[+T]`". */
  title: string
  /** One sentence on what it changes in the program's meaning. Code stands in backticks. */
  meaning: string
  /** In any order. They must not overlap. */
  edits: Edit[]
  /** It leaves a `???` for a value that only the author knows. */
  hole?: true
  /** Of the candidates with the same group, only the first that is proved is shown. */
  group?: string
  /**
   * For mistakes that hide each other. It is given the edited code and what the compiler says of it
   * (with no facts but `extractors`), and gives further edits of that code, with words for the whole change.
   */
  next?: (compilation: Subject['compilation'], code: string) => Candidate | undefined
}

/** A diagnostic, with its cause where that is known. */
export interface Diagnosed extends Subject {
  cause?: string
  origin?: Origin
}

/** Returns candidates, best first. It may guess, but each guess costs a compilation. */
export type Proposer = (subject: Diagnosed) => Candidate[]
