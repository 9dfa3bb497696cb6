// Where types came from. bridge/shared/inference has the case classes. Types are spelled as a learner
// would write them, with `?` for a part that had no solution.
import * as z from 'zod'
import { diagnosticKeySchema as diagnostic, spanSchema as span } from './span'

const bound = z.object({
  side: z.enum(['lower', 'upper', 'exact']),
  type: z.string(),
  /** `receiver`: the declared lower bound is a type argument of what the method is called on. */
  basis: z.enum([
    'argument',
    'function-result',
    'function-parameter',
    'receiver',
    'expected',
    'declaration',
  ]),
  /** The solution does not meet it, and the value was converted to fit. */
  isConverted: z.boolean(),
  /** The code that gave it. */
  span: span.optional(),
  get source(): z.ZodOptional<typeof trace> {
    return trace.optional()
  },
})

/** A type parameter in one call. It has no solution if an error came first. */
const variable = z.object({
  name: z.string(),
  solution: z.string().optional(),
  bounds: z.array(bound),
  /** How many more bounds it has. */
  omitted: z.int(),
})

/** Why some code has its type. Of a definition, `span` is the name. */
const trace = z.object({
  span,
  /** Unset if an error left it without one. */
  type: z.string().optional(),
  /**
   * `definition`: a `val`, `var` or `def` without a written type. `parameter`: that of a function.
   * `member`: the declared type of a method or a field. `enum-case`: widened to its enum.
   * `jump`: a `throw` or a `return`. `spread`: `xs*`. `added-member`: the receiver lacks it.
   */
  reason: z.enum([
    'literal',
    'written',
    'definition',
    'parameter',
    'pattern',
    'branches',
    'no-else',
    'function',
    'tuple',
    'member',
    'new',
    'object',
    'enum-case',
    'statement',
    'this',
    'interpolation',
    'prefix-operator',
    'jump',
    'anonymous-class',
    'method-value',
    'spread',
    'whole-pattern',
    'added-member',
    'other',
  ]),
  /** Of the definition or the member. */
  name: z.string().optional(),
  signature: z.string().optional(),
  /** The written type, or the first written type argument. */
  written: span.optional(),
  get variables(): z.ZodArray<typeof variable> {
    return z.array(variable)
  },
  /** The right-hand side, the branches, the results or the receiver. */
  get sources(): z.ZodArray<typeof trace> {
    return z.array(trace)
  },
  /** There is more behind it than is sent. */
  isCut: z.boolean(),
})

/** `isPart`: `type` is only the part of the code's type that counts, as the `Int` of a `List[Int]`. */
const typed = z.object({ span, type: z.string().optional(), isPart: z.boolean() })

/** The type parameter that was inferred, and what writing it would take. */
const typeArgument = z.object({
  callee: z.string(),
  name: z.string(),
  /** Its place in `solutions`, which has all the type arguments of the call. */
  index: z.int(),
  solutions: z.array(z.string()),
  /** A type that the use asks for. It is a candidate: the code was not compiled with it. */
  wanted: z.string().optional(),
  /** Where the type arguments would be written. Unset for an operator. */
  offset: z.int().optional(),
})

/** The definition without a written type that is nearest to the origin. `span` is its name. */
const untyped = z.object({
  name: z.string(),
  sort: z.string(),
  span,
  type: z.string(),
  /** A candidate, as that of a type argument is. */
  wanted: z.string().optional(),
})

/** An error that goes back to an inferred type. */
const finding = z.object({
  kind: z.literal('finding'),
  diagnostic,
  cause: z.enum([
    'branches-of-different-types',
    'type-argument-widened',
    'if-without-else',
    'enum-case-widened',
    'inferred-nothing',
    'type-argument-fixed-early',
    'var-inferred-too-narrow',
    'type-parameter-only-in-bound',
    'type-argument-left-open',
    'type-argument-not-yet-known',
    'overload-hides-expected-type',
  ]),
  /** What the compiler complains of. `lambda`: a function's parameter that has no type. */
  symptom: z.enum(['mismatch', 'member', 'overload', 'bound', 'search', 'lambda']),
  /** The code that it complains of. */
  subject: typed,
  /** The code that decided the type: the odd branch or argument, the seed, or the `if`. */
  origin: typed,
  trace,
  /** The type that was inferred there. */
  inferred: z.string().optional(),
  /** A branch or an argument beside the origin, whose type would have done. */
  other: typed.optional(),
  /** By symptom: the required type, the member, the callee, the bound, the goal or the callee. */
  needed: z.string().optional(),
  typeArgument: typeArgument.optional(),
  definition: untyped.optional(),
  /** Signatures of the overloads that matter. */
  alternatives: z.array(z.string()),
  /** Later errors that only follow from this one. */
  echoes: z.array(diagnostic),
})

/** Sent only for the place that the request asks about. */
const answer = z.object({ kind: z.literal('answer'), trace })

export const inferenceSchema = z.discriminatedUnion('kind', [finding, answer])

export type Finding = z.infer<typeof finding>
export type Trace = z.infer<typeof trace>
export type TypeVariable = z.infer<typeof variable>
export type Bound = z.infer<typeof bound>
export type Typed = z.infer<typeof typed>
