import type { Completions, Hover } from '../results'

/** A range of the code and its type or signature. Ranges nest, and may repeat. */
export type TypedRange = Hover

/** A name that could stand where the code has `completionMarker`. */
export type Candidate = Completions['items'][number]

export const completionMarker = 'TutorCursor'
