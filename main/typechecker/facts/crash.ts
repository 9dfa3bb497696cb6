// What it takes to write code that creates and uses the learner's classes. Ordinary checks do not
// ask for it. bridge/shared/crash has the case classes.
import * as z from 'zod'
import { diagnosticKeySchema, spanSchema } from './span'

/** A type without any alias. */
const typeTerm = z.object({
  /**
   * `parameter` is a type parameter of a class. A `wildcard` has its two bounds as arguments.
   * `narrower` and `wider` stand where the two types of a mismatch differ: their arguments are the
   * found type and the required one, and the form says what the found one is.
   */
  form: z.enum([
    'class',
    'parameter',
    'method-parameter',
    'wildcard',
    'union',
    'intersection',
    'narrower',
    'wider',
    'other',
  ]),
  /** For a class, its whole path. For a wildcard, a union or an intersection, its sign. */
  name: z.string(),
  get arguments() {
    return z.array(typeTerm)
  },
})
export type TypeTerm = z.infer<typeof typeTerm>

const typeParameter = z.object({
  name: z.string(),
  /** How many type parameters it takes itself. */
  arity: z.int(),
  lower: typeTerm,
  upper: typeTerm,
})
export type TypeParameterShape = z.infer<typeof typeParameter>

/** A repeated or by-name parameter has the type of one value. */
const parameter = z.object({
  name: z.string(),
  type: typeTerm,
  hasDefault: z.boolean(),
  isByName: z.boolean(),
  isRepeated: z.boolean(),
})
export type ParameterShape = z.infer<typeof parameter>

/** Its types are as seen from the class that lists it. */
const member = z.object({
  name: z.string(),
  sort: z.enum(['def', 'val', 'var']),
  isPublic: z.boolean(),
  isAbstract: z.boolean(),
  isFinal: z.boolean(),
  isLazy: z.boolean(),
  /** Where its name starts, if the snippet defines it. */
  point: z.int().optional(),
  typeParameters: z.array(typeParameter),
  lists: z.array(
    z.object({ parameters: z.array(parameter), keyword: z.enum(['implicit', 'using']).optional() }),
  ),
  result: typeTerm,
  /** The fields that its body always puts a parameter into. `replaces`: nothing old stays there. */
  stores: z.array(z.object({ parameter: z.string(), field: z.string(), replaces: z.boolean() })),
  /** The names that its body reads, other than its parameters. */
  reads: z.array(z.string()),
})
export type MemberShape = z.infer<typeof member>

const classShape = z.object({
  kind: z.literal('class'),
  /** With its own type parameters as arguments. */
  type: typeTerm,
  isObject: z.boolean(),
  isTrait: z.boolean(),
  isAbstract: z.boolean(),
  /** The snippet may define a subclass. */
  isExtensible: z.boolean(),
  /** Part of Scala's or Java's own library. */
  isStandard: z.boolean(),
  /** Where its name starts, if the snippet defines it. */
  point: z.int().optional(),
  typeParameters: z.array(typeParameter),
  /** The public ones. */
  constructors: z.array(member),
  ancestors: z.array(typeTerm),
  /** Inherited ones too, but no private ones. Of the standard library's, only the abstract ones. */
  members: z.array(member),
  /** The cases of an enum that take no parameters. */
  enumValues: z.array(z.string()),
  /** Set if it is defined inside a method. */
  local: z.object({ span: spanSchema, isInMain: z.boolean() }).optional(),
})
export type ClassShape = z.infer<typeof classShape>

/** A mismatch that only invariance causes. */
const invariantMismatch = z.object({
  kind: z.literal('mismatch'),
  diagnostic: diagnosticKeySchema,
  /** Of the value that does not fit. */
  span: spanSchema,
  /** The found type and the required one, as one term. */
  type: typeTerm,
  /**
   * Set for `val required: R = found` at the top of a snippet. `hasArguments`: the call that made
   * `found` has some.
   */
  values: z
    .object({ found: z.string(), required: z.string(), hasArguments: z.boolean() })
    .optional(),
})
export type InvariantMismatch = z.infer<typeof invariantMismatch>

export const crashFactSchema = z.discriminatedUnion('kind', [classShape, invariantMismatch])
