import * as z from 'zod'

export const varianceSchema = z.enum(['covariant', 'contravariant', 'invariant'])
export type Variance = z.infer<typeof varianceSchema>

const shownTypeSchema = z.object({
  text: z.string(),
  /** Without its arguments. Unset for a type that has no name, such as a union. */
  name: z.string().optional(),
  form: z.enum(['named', 'function', 'tuple']).optional(),
  /** The compiler made it up, for a wildcard or a pattern. */
  captured: z.boolean().optional(),
})
export type ShownType = z.infer<typeof shownTypeSchema>

const ruleSchema = z.enum([
  // These hold, and have no premise.
  'same',
  'top',
  'bottom',
  'extends',
  // These fail, and have no premise. `wider`: it is the required class that extends the found one.
  'unrelated',
  'wider',
  'path',
  'singleton',
  'found-abstract',
  'required-abstract',
  // These have no premise, and go either way.
  'null',
  'members',
  'untraced',
  // These hold if all their premises do.
  'arguments',
  'parent',
  'widen',
  'inferred',
  'found-alias',
  'required-alias',
  'upper-bound',
  'lower-bound',
  'found-union',
  'required-intersection',
  'found-refinement',
  'required-refinement',
  // These hold if one premise does.
  'required-union',
  'found-intersection',
])
export type Rule = z.infer<typeof ruleSchema>

/** The two types' arguments for one parameter. */
const argumentPairSchema = z.object({
  index: z.number(),
  parameter: z.string(),
  variance: varianceSchema,
  found: z.string(),
  required: z.string(),
  /** The premise runs from the required argument to the found one. */
  reversed: z.boolean(),
  /** Which is a wildcard: `required`, if both are. Its bounds are compared in its place. */
  wildcard: z.enum(['found', 'required']).optional(),
})
export type ArgumentPair = z.infer<typeof argumentPairSchema>

/** The claim `found <: required`, which is a `ShownDerivation` in the bridge. */
export const derivationSchema = z.object({
  found: shownTypeSchema,
  required: shownTypeSchema,
  /** The compiler's answer to this very claim. */
  holds: z.boolean(),
  rule: ruleSchema,
  get premises() {
    return z.array(derivationSchema)
  },
  /** Set on each premise of the rule `arguments`. */
  argument: argumentPairSchema.optional(),
})
export type Derivation = z.infer<typeof derivationSchema>
