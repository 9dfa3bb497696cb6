import * as z from 'zod'
import { derivationSchema, varianceSchema } from './derivation'
import { diagnosticKeySchema, spanSchema } from './span'

/** A place where one type has to conform to another. */
const comparisonSchema = z.object({
  kind: z.literal('comparison'),
  /** Only `accepted` holds. */
  site: z.enum(['mismatch', 'accepted', 'upper-bound', 'lower-bound', 'override']),
  span: spanSchema,
  /** The overridden member, or the bounded parameter unless its argument was to be inferred. */
  name: z.string().optional(),
  /** What declares `name`. */
  owner: z.string().optional(),
  /** The error that it explains. */
  diagnostic: diagnosticKeySchema.optional(),
  /** Later errors that say the same, such as for a value whose inferred type breaks the bound again. */
  repeats: z.array(diagnosticKeySchema),
  derivation: derivationSchema,
})
export type Comparison = z.infer<typeof comparisonSchema>

const linkSchema = z.object({
  kind: z.enum([
    // From a definition to its type. `name` is the definition; `owner` a parameter's method.
    'result',
    'value',
    'variable',
    'parameter',
    'type-parameter',
    'alias',
    'abstract-type',
    'parent',
    'definition',
    // From a type to a part. For an argument, `name` is the parameter and `owner` what declares it.
    'argument',
    'wildcard',
    'function-parameter',
    'function-result',
    'lower-bound',
    'upper-bound',
    'part',
    'expansion',
    'untraced',
  ]),
  /** `fix` makes the position invariant. */
  effect: z.enum(['keep', 'flip', 'fix']),
  name: z.string(),
  owner: z.string(),
  /** The type that the link leads to. */
  type: z.string(),
})
export type Link = z.infer<typeof linkSchema>

const occurrenceSchema = z.object({
  span: spanSchema,
  /** `span` is the parameter's name. Otherwise it is the type or member that holds it. */
  exact: z.boolean(),
  /** The name of the definition whose type this is. */
  member: spanSchema,
  /** Why the compiler does not check it. */
  exempt: z.enum(['private', 'unchecked']).optional(),
  /** From the definition inwards. The position starts out covariant. */
  links: z.array(linkSchema),
  /** The errors that say that the parameter is misplaced in this member. */
  diagnostics: z.array(diagnosticKeySchema),
})
export type Occurrence = z.infer<typeof occurrenceSchema>

/** A type parameter of a class, or one of an alias that has a `+` or `-`. */
const parameterUseSchema = z.object({
  kind: z.literal('parameter'),
  owner: z.string(),
  name: z.string(),
  declared: varianceSchema,
  span: spanSchema,
  /** An enum's case took it over from the enum. */
  inherited: z.boolean(),
  occurrences: z.array(occurrenceSchema),
})
export type ParameterUse = z.infer<typeof parameterUseSchema>

export const varianceFactSchema = z.discriminatedUnion('kind', [
  comparisonSchema,
  parameterUseSchema,
])
