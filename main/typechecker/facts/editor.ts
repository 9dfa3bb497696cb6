import * as z from 'zod'
import { spanSchema } from './span'

/** A range of the code and its type or signature. Ranges nest, and may repeat. */
export const typedRangeSchema = z.object({
  span: spanSchema,
  /** A type, or a signature such as `def map[B](f: A => B): List[B]`. */
  text: z.string(),
})
export type TypedRange = z.infer<typeof typedRangeSchema>

/** A name that could stand where the code has `completionMarker`. */
export const candidateSchema = z.object({
  label: z.string(),
  kind: z.enum(['method', 'value', 'variable', 'type', 'class', 'object', 'package']),
  /** Its type or signature. */
  detail: z.string(),
})
export type Candidate = z.infer<typeof candidateSchema>

export type Hover = TypedRange

export interface Completions {
  /** Where the word being completed starts. */
  from: number
  items: Candidate[]
}

export const completionMarker = 'TutorCursor'
