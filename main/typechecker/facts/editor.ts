import * as z from 'zod'
import { spanSchema } from './span'

/** Scala 3 sends a definition's doc comment. Scala 2 keeps none, and says where the definition is. */
const declarationSchema = z.object({
  comment: z.string().optional(),
  /** Of its name, if the snippet defines it. */
  offset: z.number().optional(),
  /** Its full name and its parameters' classes, which are the same in every compilation. */
  member: z.string().optional(),
})
export type Declaration = z.infer<typeof declarationSchema>

/** A range of the code and its type or signature. Ranges nest, and may repeat. */
export const typedRangeSchema = z.object({
  span: spanSchema,
  /** A type, or a signature such as `def map[B](f: A => B): List[B]`. */
  text: z.string(),
  /** For a name that overlaps `askedAt`: its definition, and then those that this overrides. */
  declarations: z.array(declarationSchema).optional(),
})
export type TypedRange = z.infer<typeof typedRangeSchema>

/** A name that could stand where the code has `completionMarker`. */
export const candidateSchema = z.object({
  label: z.string(),
  kind: z.enum(['method', 'value', 'variable', 'type', 'class', 'object', 'package']),
  /** Its type or signature. */
  detail: z.string(),
})
type Candidate = z.infer<typeof candidateSchema>

export interface Hover extends Pick<TypedRange, 'span' | 'text'> {
  /** The doc comment, as plain text. */
  doc?: string
}

export interface Completions {
  /** Where the word being completed starts. */
  from: number
  items: Candidate[]
}

export const completionMarker = 'TutorCursor'
