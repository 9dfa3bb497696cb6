import * as z from 'zod'
import { spanSchema } from './span'

const forClauseSchema = z.object({
  kind: z.enum(['generator', 'definition', 'guard']),
  /** A guard has none. */
  pattern: spanSchema.optional(),
  value: spanSchema,
  /** The compiler drops the elements that the pattern does not match. */
  filters: z.boolean(),
})
export type ForClause = z.infer<typeof forClauseSchema>

const callParameterSchema = z.object({
  name: z.string(),
  defaulted: z.boolean(),
  /** Where the default is written, if the snippet holds the only one that the call can get. */
  default: spanSchema.optional(),
})

const inferredTypesSchema = z.object({
  parameters: z.array(z.string()),
  types: z.array(z.string()),
})
export type InferredTypes = z.infer<typeof inferredTypesSchema>

function shorthand<Kind extends string, Fields extends z.ZodRawShape>(
  kind: Kind,
  fields: Fields,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; span: typeof spanSchema } & Fields> {
  return z.object({ kind: z.literal(kind), span: spanSchema, ...fields })
}

/** A shorthand. Its span may lack a bracket at either end, as the compiler's own ranges do. */
export const sugarSchema = z.discriminatedUnion('kind', [
  // Not a shorthand: a member of a block, a class or the snippet.
  shorthand('statement', {}),
  shorthand('for', {
    clauses: z.array(forClauseSchema),
    body: spanSchema,
    yields: z.boolean(),
    /** Even a definition with no guard after it is passed on in a tuple. */
    tuplesDefinitions: z.boolean(),
  }),
  shorthand('infix', { operator: spanSchema }),
  shorthand('prefix', { operator: spanSchema }),
  shorthand('postfix', { operator: spanSchema }),
  // `holes` are the offsets of the underscores.
  shorthand('placeholders', { holes: z.array(z.number()) }),
  // The span is that of what is applied.
  shorthand('apply', inferredTypesSchema.partial().shape),
  // The span is that of the method's or class's name.
  shorthand('typeArguments', inferredTypesSchema.shape),
  // A class applied without `new`.
  shorthand('creation', {}),
  // Also for what is written out in full, as in `a.update(0, 1)`.
  shorthand('assignment', { through: z.enum(['variable', 'setter', 'update', 'method']) }),
  // The span is that of the argument.
  shorthand('byName', { method: z.string(), parameter: z.string() }),
  // A call that has defaults filled in, or may have named arguments.
  shorthand('arguments', { method: z.string(), parameters: z.array(callParameterSchema) }),
  shorthand('eta', {
    method: z.string(),
    lists: z.array(z.array(z.object({ name: z.string(), type: z.string() }))),
    /** The receiver or earlier arguments are computed once, when the function is made. */
    evaluatesFirst: z.boolean(),
  }),
  shorthand('sam', { type: z.string(), method: z.string() }),
  shorthand('untupling', {}),
  // The body of a method that has no `=`.
  shorthand('procedure', {}),
  shorthand('discard', { type: z.string() }),
])
export type Sugar = z.infer<typeof sugarSchema>

export type SugarOf<Kind extends Sugar['kind']> = Extract<Sugar, { kind: Kind }>
