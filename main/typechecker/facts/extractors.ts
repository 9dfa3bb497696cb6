import * as z from 'zod'
import { diagnosticKeySchema, spanSchema } from './span'

/** A message of the compiler's about one pattern. */
const patternMessageSchema = z.object({
  diagnostic: diagnosticKeySchema,
  says: z.enum([
    /** Erasure leaves its type test incomplete. */
    'unchecked',
    /** It stands in a `val` or a `for`, and may fail. */
    'refutable',
    /** No value of the input's type can match it. */
    'incompatible',
    'not-found',
    'no-extractor',
    'unreadable-result',
    'variable-in-alternative',
    'other-error',
  ]),
})
export type PatternMessage = z.infer<typeof patternMessageSchema>

/** The type that a pattern asks for, and how its input stands to it. */
const typeTestSchema = z.object({
  type: z.string(),
  /** `tagged`: a `ClassTag` or `TypeTest` makes the test. `unrelated`: no class can be both. */
  relation: z.enum(['conforms', 'narrows', 'tagged', 'unrelated']),
  /** The full names of its class and of all that the class extends. Empty unless a test of the class is the whole test. */
  classes: z.array(z.string()),
  /** What the type loses at run time: the `arguments` of the class `name`, or the `whole` of an abstract type. */
  erased: z.object({ part: z.enum(['arguments', 'whole']), name: z.string() }).optional(),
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
  /** `hides` is the name of a `val` or a parameter in scope that is called the same. Only the topic `problems` finds it. */
  binds: z
    .object({ name: z.string(), type: z.string().optional(), hides: spanSchema.optional() })
    .optional(),
  /** The extractor's name, as written. */
  name: z.string().optional(),
  /** The field that a named sub-pattern picks. */
  field: z.string().optional(),
  test: typeTestSchema.optional(),
  extractor: extractorSchema.optional(),
  /** The name stands for a value that has no `unapply` or `unapplySeq`. */
  lacksUnapply: z.boolean().optional(),
  /** A `stable` pattern names an extractor, such as the companion of a case class. */
  hasUnapply: z.boolean().optional(),
  /**
   * On Scala 2: the pattern's type as an instance of the input's class, if the type arguments
   * differ. `classParameter` is set if nothing but that parameter of a class keeps them apart.
   */
  ancestor: z
    .object({
      type: z.string(),
      classParameter: z.object({ name: z.string(), owner: z.string() }).optional(),
    })
    .optional(),
  messages: z.array(patternMessageSchema),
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
  /** `only-null`: nothing else reaches it. `catches-all`: no later case is reached. */
  messages: z.array(
    z.object({
      diagnostic: diagnosticKeySchema,
      says: z.enum(['unreachable', 'only-null', 'catches-all']),
    }),
  ),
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
  /** The compiler's examples of values that no case matches, in its own spelling. */
  missing: z
    .object({
      diagnostic: diagnosticKeySchema,
      examples: z.array(z.string()),
      hasMore: z.boolean(),
    })
    .optional(),
})
export type PatternSite = z.infer<typeof patternSiteSchema>
