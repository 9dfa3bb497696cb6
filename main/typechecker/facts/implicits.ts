import * as z from 'zod'
import { diagnosticKeySchema, spanSchema } from './span'

const definitionSchema = z.object({
  name: z.string(),
  /** What follows the name, such as `[A](implicit item: Show[A]): Show[List[A]]`. */
  signature: z.string(),
  /** `extensions`: an object or a given that has the extension method as a member. */
  form: z.enum(['value', 'given', 'class', 'extension', 'extensions']),
  /** An import's path, or the name of what it is defined in. */
  home: z.string().optional(),
  /** Set if the snippet defines it. */
  span: spanSchema.optional(),
})
export type ImplicitDefinition = z.infer<typeof definitionSchema>

const nearMissSchema = z.object({
  ...definitionSchema.shape,
  problem: z.enum([
    'later',
    'shadowed',
    'not-imported',
    'explicit-parameters',
    'not-implicit',
    'out-of-reach',
    'bound',
    'wider-type',
    'narrower-type',
    'other-receiver',
  ]),
})
export type NearMiss = z.infer<typeof nearMissSchema>

const candidateSchema = z.object({
  ...definitionSchema.shape,
  /** `prefix`: an object in which the wanted type, or a part of it, is defined. */
  origin: z.enum([
    'local',
    'parameter',
    'context-bound',
    'import',
    'given-code',
    'predef',
    'companion',
    'prefix',
    'package',
  ]),
  inheritedFrom: z.string().optional(),
  /** Part of Scala's standard library. */
  standard: z.boolean(),
  /** Its type arguments are all its own type parameters, so it is tried for any type. */
  fitsAny: z.boolean(),
  macro: z.boolean(),
  /** The search is inside its own definition. */
  encloses: z.boolean(),
  /**
   * `outranked` fits and lost; `passed-over` ranks too low to be tried; `failed` lacks one of its
   * needs; `mismatch` was tried and refused for another reason.
   */
  outcome: z.enum(['chosen', 'tied', 'outranked', 'passed-over', 'failed', 'mismatch', 'diverged']),
  lostBy: z.enum(['scope', 'nesting', 'subclass', 'specific', 'general', 'rank']).optional(),
  /** The searches for its own implicit parameters. */
  get needs(): z.ZodArray<typeof goalSchema> {
    return z.array(goalSchema)
  },
  /** Some of `needs` are left out, for size. */
  cut: z.boolean(),
})
export type ImplicitCandidate = z.infer<typeof candidateSchema>

const goalSchema = z.object({
  /** Empty in a search for a member. */
  type: z.string(),
  /** The type once the search had filled in its unknown parts, if it did. */
  solved: z.string().optional(),
  /** Set on a failure, if the type's one argument is a type parameter of an enclosing definition. */
  typeParameter: z.string().optional(),
  /** In a search for a view: the type that is converted, and the member that it lacks. */
  from: z.string().optional(),
  member: z.string().optional(),
  /** `from` has a member of that name, which does not fit the call. */
  hasMember: z.boolean(),
  /**
   * `built`: made by the compiler, as a `ClassTag` is. `recursive`: refers to an instance that an
   * outer search is building. `absent` and `present`: a `NotGiven` that holds, and one that does
   * not. `unspecific`: too little was known of the type to start a search.
   */
  outcome: z.enum([
    'found',
    'built',
    'recursive',
    'absent',
    'missing',
    'ambiguous',
    'diverged',
    'present',
    'unspecific',
  ]),
  /** The chosen one first, then those that fit, then the deepest failure. */
  get candidates(): z.ZodArray<typeof candidateSchema> {
    return z.array(candidateSchema)
  },
  nearMisses: z.array(nearMissSchema),
})
export type Goal = z.infer<typeof goalSchema>

/** A place where the compiler looked for implicit arguments, a conversion or a missing member. */
export const implicitSiteSchema = z.object({
  kind: z.enum(['arguments', 'conversion', 'member']),
  /** The call without its implicit arguments, or the expression to convert. */
  span: spanSchema,
  /** Unset where the language itself asks, as for `==` or `derives`. */
  callee: z.object({ name: z.string(), standard: z.boolean() }).optional(),
  parameters: z.array(
    z.object({ name: z.string(), contextBound: z.boolean(), hasDefault: z.boolean() }),
  ),
  /** The parameters are a `using` clause. */
  using: z.boolean(),
  /** One for each parameter, up to the first that fails; or the one search for a view. */
  goals: z.array(goalSchema),
  /** The error that the search led to, if it failed. */
  diagnostic: diagnosticKeySchema.optional(),
})
export type ImplicitSite = z.infer<typeof implicitSiteSchema>
