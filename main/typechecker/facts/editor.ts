import type { Span } from '../snippet'

export interface Hover {
  span: Span
  /** A type, or a signature such as `def map[B](f: A => B): List[B]`. */
  text: string
}

export interface Completions {
  /** Where the word being completed starts. */
  from: number
  items: {
    label: string
    kind: 'method' | 'value' | 'variable' | 'type' | 'class' | 'object' | 'package'
    /** Its type or signature. */
    detail: string
  }[]
}

/** A range of the code and its type or signature. Ranges nest, and may repeat. */
export type TypedRange = Hover

/** A name that could stand where the code has `completionMarker`. */
export type Candidate = Completions['items'][number]

export const completionMarker = 'TutorCursor'
