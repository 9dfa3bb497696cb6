import * as z from 'zod'
import { derivationSchema } from './derivation'
import { defined, typeTree } from './problems'
import { diagnosticKeySchema, spanSchema } from './span'

const definitionSchema = z.object({
  /** A parameter that has none goes by its bound or its type: `<A: Show>`, `<using Config>`. */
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
  /**
   * `beaten`: the receiver's own member is called. `tied`: one of several extension methods that fit.
   * `no-instance`: an extension method of a type class, which has no instance for the receiver.
   * `type-argument`: it is for `A`, and one for `List[A]` is wanted.
   */
  problem: z.enum([
    'beaten',
    'tied',
    'other-result',
    'later',
    'shadowed',
    'not-imported',
    'explicit-parameters',
    'not-implicit',
    'out-of-reach',
    'bound',
    'wider-type',
    'narrower-type',
    'no-instance',
    'other-receiver',
    'type-argument',
  ]),
  isParameter: z.boolean(),
  /** It must be imported from `home`, also once it is marked. */
  needsImport: z.boolean(),
  /** What it is for, what it gives, or the instance that it comes with, as `problem` has it. */
  otherType: z.string().optional(),
  /** The name of the definition that hides it. */
  hiddenBy: spanSchema.optional(),
  /** An import of `home.*`, without the word `import`, that leaves this given out. */
  starImport: spanSchema.optional(),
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

/** For `A <:< B` and `A => B`, the derivation of `A <: B`. For `A =:= B`, both directions. */
const evidenceSchema = z.object({
  relation: z.enum(['subtype', 'same', 'function']),
  derivations: z.array(derivationSchema),
})
export type Evidence = z.infer<typeof evidenceSchema>

/** Why the compiler builds no `Mirror` for `subject`. */
const noMirrorSchema = z.object({
  subject: z.string(),
  reason: z.enum([
    'not-a-case-class',
    'not-sealed',
    'no-subclasses',
    'context-bound',
    'several-lists',
    'value-class',
    'not-a-product',
    'not-a-sum',
  ]),
  /** The class that `reason` is true of, and its name's place: `subject`, or a subclass. */
  culprit: z.string(),
  span: spanSchema.optional(),
})
export type NoMirror = z.infer<typeof noMirrorSchema>

const goalSchema = z.object({
  /** Empty in a search for a member. */
  type: z.string(),
  /** The type once the search had filled in its unknown parts, if it did. */
  solved: z.string().optional(),
  /** Set where the search fails: `type` as a tree, or the type that a `member` must give. */
  wanted: typeTree.optional(),
  /** Set where it fails, if `from` or the type's one argument is a type parameter. */
  typeParameter: defined.optional(),
  evidence: evidenceSchema.optional(),
  noMirror: noMirrorSchema.optional(),
  /** For a `NotGiven`: the search whose outcome it reverses. */
  get negated(): z.ZodOptional<typeof goalSchema> {
    return goalSchema.optional()
  },
  /** In a search for a view: the type that is converted, and the member that it lacks. */
  from: z.string().optional(),
  member: z.string().optional(),
  /** `from` has a member of that name, which does not fit the call. */
  hasMember: z.boolean(),
  /**
   * `built`: made by the compiler, as a `ClassTag` is. `recursive`: refers to an instance that an
   * outer search is building. `absent` and `present`: a `NotGiven` that holds, and one that does
   * not. `unspecific`: too little was known of the type to start a search. `own-member`: no search
   * was made, since `from` has the member itself.
   */
  outcome: z.enum([
    'found',
    'built',
    'recursive',
    'absent',
    'own-member',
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
  callee: z
    .object({
      name: z.string(),
      standard: z.boolean(),
      /** `context-function`: it is not `name` that asks, but the context function that it gives. */
      sort: z.enum(['method', 'extension', 'context-function']),
    })
    .optional(),
  parameters: z.array(
    z.object({ name: z.string(), contextBound: z.boolean(), hasDefault: z.boolean() }),
  ),
  /** The parameters are a `using` clause. */
  using: z.boolean(),
  /** One for each parameter, up to the first that fails; or the one search for a view. */
  goals: z.array(goalSchema),
  /** The error that the search led to, if it failed or an extension lost to a member. */
  diagnostic: diagnosticKeySchema.optional(),
  /** The added method then refuses its argument, as when `+` on a `T` turns out to want a `String`. */
  argumentError: diagnosticKeySchema.optional(),
  /** The search is that of `summonInline` or `summonAll`. */
  inlined: z.boolean(),
  /** The field for whose type such a search was made, in deriving an instance for `owner`. */
  field: z.object({ name: z.string(), owner: z.string(), span: spanSchema.optional() }).optional(),
})
export type ImplicitSite = z.infer<typeof implicitSiteSchema>
