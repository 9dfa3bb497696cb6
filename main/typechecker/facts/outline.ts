import * as z from 'zod'
import { spanSchema } from './span'

export const definitionSchema = z.object({
  name: z.string(),
  kind: z.enum(['val', 'var', 'def', 'class', 'trait', 'object', 'type']),
  /** Of the name. */
  span: spanSchema,
  topLevel: z.boolean(),
  /** A top-level name that hides one from the given code or the standard library. */
  shadows: z.boolean(),
  /** The names of the definitions that it stands in, outermost first. */
  owners: z.array(z.string()),
  /** It is `private` or `protected`. */
  isPrivate: z.boolean(),
  /** For a class: the constructor parameters that are also members. */
  fields: z.array(z.string()),
  /** For a value or method with no written type: what was inferred, and where it would stand. */
  inferred: z.object({ type: z.string(), offset: z.number() }).optional(),
  /** The definition with its body. `overrides` and `signature` are filled in only beside `uses`. */
  whole: z.object({
    span: spanSchema,
    overrides: z.boolean(),
    isImplicit: z.boolean(),
    /** Its type, without aliases or the names of parameters. It is for comparing, not for showing. */
    signature: z.string().optional(),
  }),
})
export type Definition = z.infer<typeof definitionSchema>

/**
 * Something that the typed tree shows the learner to have used. `name` is one of:
 * - a construct: `???`, `cast`, `type-test`, `null`, `var`, `while`, `return`, `throw`, `try`,
 *   `match`, `if`, `implicit-conversion`, `top-level-implicit`
 *   (the last two where they are defined), `pattern`, `unapply-call`, `explicit-using`,
 *   `named-implicit`
 * - `pattern:Some`, `literal:16`, or `implied:name` for an implicit that the compiler supplies
 * - an annotation by its simple name: `@uncheckedVariance`
 * - a term that is referred to, by its simple name after a dot: `.exists`
 * - a type that is written, by its simple name after a colon: `:Any`
 */
export const useSchema = z.object({
  name: z.string(),
  span: spanSchema,
  /** Where the code itself defines what is referred to. */
  definedAt: z.number().optional(),
  /** For a member: `Recipe.` if it is an object's, and `Option#` for each class of its instance. */
  memberOf: z.array(z.string()),
  /** It never runs, decides nothing, or gives a value that is thrown away. */
  isIdle: z.boolean(),
})
export type Use = z.infer<typeof useSchema>
