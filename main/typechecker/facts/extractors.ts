import * as z from 'zod'
import { spanSchema } from './span'

/** The type that a pattern asks for, and how its input stands to it. */
const typeTestSchema = z.object({
  type: z.string(),
  /** `tagged`: a `ClassTag` or `TypeTest` makes the test. `unrelated`: no class can be both. */
  relation: z.enum(['conforms', 'narrows', 'tagged', 'unrelated']),
})
export type TypeTest = z.infer<typeof typeTestSchema>

const extractorSchema = z.object({
  method: z.enum(['unapply', 'unapplySeq']),
  /** Absent for a case class, whose fields are read directly. */
  result: z.string().optional(),
  /** How the result says whether it matched. `product` and `sequence` results always do. */
  convention: z.enum([
    'case-class',
    'boolean',
    'option',
    'name-based',
    'product',
    'sequence',
    'invalid',
  ]),
  /** One for each sub-pattern, before any repeated ones. */
  offers: z.array(z.string()),
  /** The type of each further sub-pattern, if there may be any number. */
  repeated: z.string().optional(),
  /** A case class's. */
  fields: z.array(z.string()).optional(),
})
export type Extractor = z.infer<typeof extractorSchema>

const patternSchema = z.object({
  kind: z.enum([
    'wildcard',
    'variable',
    /** `name @ pattern` */
    'binder',
    'typed',
    'literal',
    'stable',
    'alternatives',
    /** `_*` */
    'rest',
    'tuple',
    'extractor',
    'other',
  ]),
  span: spanSchema,
  /** The static type of the value that the pattern is tried on. */
  input: z.string().optional(),
  binds: z.object({ name: z.string(), type: z.string().optional() }).optional(),
  /** The extractor's name, as written. */
  name: z.string().optional(),
  /** The field that a named sub-pattern picks. */
  field: z.string().optional(),
  test: typeTestSchema.optional(),
  extractor: extractorSchema.optional(),
  /** The name stands for a value that has no `unapply` or `unapplySeq`. */
  lacksUnapply: z.boolean().optional(),
  get parts() {
    return z.array(patternSchema)
  },
})
export type Pattern = z.infer<typeof patternSchema>

const caseSchema = z.object({
  /** From the pattern to the end of the body. */
  span: spanSchema,
  pattern: patternSchema,
  guard: spanSchema.optional(),
})
export type Case = z.infer<typeof caseSchema>

/** A place where the learner wrote patterns. Types are absent where an error kept the compiler from them. */
export const patternSiteSchema = z.object({
  /** `cases` is a block of cases that stands for a function, and `partial` one for a `PartialFunction`. */
  form: z.enum(['match', 'cases', 'partial', 'catch', 'val', 'for']),
  span: spanSchema,
  /** The expression whose value is matched. */
  selector: spanSchema.optional(),
  /** Of a `for`: elements that the pattern does not match are skipped. */
  filters: z.boolean().optional(),
  cases: z.array(caseSchema),
})
export type PatternSite = z.infer<typeof patternSiteSchema>
