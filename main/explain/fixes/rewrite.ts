import type { Candidate } from './candidate'

type Change = Pick<Candidate, 'title' | 'meaning' | 'edits'>

/** Turns one form of another language, or of the other Scala, into this Scala. */
export interface Rewrite extends Change {
  cause: string
  /** The key of the message that it fixes, if the compiler has one for it. */
  diagnostic?: number
  /** A second way to write it. */
  otherwise?: Change
}

export const sameMeaning = 'Only the way of writing it changes.'
