// What each error is about, as data. bridge/shared/problems has the case classes.
import * as z from 'zod'
import { diagnosticKeySchema as diagnostic, spanSchema as span } from './span'

/** A type as a tree, a few levels deep. `text` keeps an alias, and all else looks through it. */
export const typeTree = z.object({
  text: z.string(),
  /**
   * `captured` is the unknown type behind a wildcard, and `refined` the one that matching on a
   * generic class brings in. `unsolved` was still to be inferred; its argument is its upper bound.
   */
  form: z.enum([
    'class',
    'object',
    'function',
    'tuple',
    'parameter',
    'abstract',
    'captured',
    'refined',
    'union',
    'intersection',
    'singleton',
    'wildcard',
    'unsolved',
    'other',
  ]),
  /** Without arguments. Both are empty for a type that has no name, such as a union. */
  name: z.string(),
  fullName: z.string(),
  /** Or the parts of a union or an intersection, or what a singleton widens to. */
  get arguments() {
    return z.array(typeTree)
  },
  /** Part of Scala's or Java's own library. */
  isStandard: z.boolean(),
  /** It holds values of its last type argument, and has `flatMap` or can be iterated. */
  isContainer: z.boolean(),
  /** A collection, an array or an iterator. */
  isIterable: z.boolean(),
  /** What declares a type parameter or an abstract type. */
  owner: z.string().optional(),
  /** Of its name, where the snippet defines it. */
  span: span.optional(),
})

export const defined = z.object({
  name: z.string(),
  /** A `class-parameter` is neither a `val` nor a `var`. */
  sort: z.enum([
    'val',
    'var',
    'def',
    'parameter',
    'class-parameter',
    'constructor',
    'object',
    'package',
    'class',
    'trait',
    'type',
    'type-parameter',
  ]),
  /** Empty at the top of a snippet. */
  owner: z.string(),
  access: z.enum(['public', 'protected', 'private']),
  isStandard: z.boolean(),
  /** Such as `add(a: Int, b: Int): Int`, without implicit parameters. */
  signature: z.string(),
  /** Of its name, of its written type and of all of it, if the snippet defines it. */
  span: span.optional(),
  typeSpan: span.optional(),
  extent: span.optional(),
})

const expression = z.object({
  /** A `Form` of bridge/shared/code/Code.scala, such as `call`, `if` or `literal`. */
  form: z.string(),
  span,
  /** What it names, selects or calls. */
  name: z.string().optional(),
  nameSpan: span.optional(),
  /** It is the call that a `for` stands for. */
  isFor: z.boolean(),
  definition: defined.optional(),
  /** What gives that definition its value, if the snippet has it. */
  get source() {
    return expression.optional()
  },
  /** The name that it is selected from, as the `days` of `days - 1`. */
  get receiver() {
    return expression.optional()
  },
  /** The type of what it is selected from. */
  receiverType: typeTree.optional(),
  /** What a block ends with, if that is no expression. */
  lastDefinition: defined.optional(),
})

/** The place that asks for a type. */
const expectation = z.object({
  /** `generator` is one after the first of a `for`, and `yield` the body of a `for`. */
  place: z.enum([
    'argument',
    'declaration',
    'result',
    'assignment',
    'condition',
    'ascription',
    'lambda-result',
    'generator',
    'yield',
    'pattern',
  ]),
  /** What is called, defined or assigned. For a condition, `if` or `while`. */
  name: z.string(),
  parameter: z.string().optional(),
  /** Those of the callee that the parameter's type mentions. */
  typeParameters: z.array(z.string()),
  /** The written type that asks, or the earlier generator. */
  span: span.optional(),
  call: span.optional(),
  /** The type of what the method is called on, before any conversion. */
  receiver: typeTree.optional(),
  /** Where the call spells `name`. */
  nameSpan: span.optional(),
  /** The method is no member of the receiver, but comes from a conversion or an extension. */
  isConverted: z.boolean(),
  /** The parameter takes any number of arguments. */
  isRepeated: z.boolean(),
  /** The parameter is implicit, and the call does not say `using`. */
  isImplicit: z.boolean(),
})

const stuckMatch = z.object({
  type: z.string(),
  selector: typeTree,
  /** The patterns of the cases that the compiler could pass. */
  ruledOut: z.array(z.string()),
  /** That of the case that it could neither take nor pass. */
  pattern: typeTree.optional(),
  /** `wider`: the pattern is a subtype of the selector. `overlaps`: one value could be both. */
  reason: z.enum(['abstract', 'wider', 'overlaps', 'no-case']),
  /** Of all its cases. */
  patterns: z.array(z.string()),
})

const mismatch = z.object({
  kind: z.literal('mismatch'),
  diagnostic,
  found: typeTree,
  required: typeTree,
  value: expression.optional(),
  expectedBy: expectation.optional(),
  /**
   * What the compiler says would conform. `content-fits`: what `found` holds, to `required`.
   * `fits-as-content`: `found`, to what `required` holds. `result-fits` and `fits-as-result` are the
   * same for a function's result. `contents-fit`: what one holds, to what the other holds.
   * `instance-fits`: the class of a companion object. `wider`: `required`, to `found`.
   * `fits-underlying` and `underlying-fits` look behind an opaque `required` or `found`.
   * `fits-as-field`: `found`, to the only field of the case class `required`.
   */
  relations: z.array(
    z.enum([
      'content-fits',
      'fits-as-content',
      'result-fits',
      'fits-as-result',
      'instance-fits',
      'contents-fit',
      'wider',
      'fits-as-field',
      'fits-underlying',
      'underlying-fits',
    ]),
  ),
  /** Another argument of the call. Each of the two fits only the other's parameter. */
  swappedWith: span.optional(),
  stuck: stuckMatch.optional(),
  /** The only field of the case class `found`, if that conforms to `required`. */
  field: z.string().optional(),
})

const missingMember = z.object({
  kind: z.literal('missing-member'),
  diagnostic,
  name: z.string(),
  nameSpan: span,
  /** From the receiver to the last argument. */
  use: span,
  /** A `for` calls it, and so the code does not spell it. */
  isFor: z.boolean(),
  /** The type of its argument, if it is called with one. */
  operand: typeTree.optional(),
  /**
   * For `total += price`: the type of `total + price` if there is such a `+`, and the first value
   * of `total` if its type was inferred from that.
   */
  update: z.object({ result: typeTree.optional(), start: expression.optional() }).optional(),
  receiver: typeTree,
  /** The code that has the receiver's type. */
  value: expression.optional(),
  /** Types one step away that have it. `itself` has it, but hides it. `part` is part of a union. */
  nearby: z.array(
    z.object({
      place: z.enum([
        'itself',
        'content',
        'result',
        'companion',
        'instance',
        'subclass',
        'part',
        'underlying',
        'scala-collection',
      ]),
      owner: typeTree,
      definition: defined.optional(),
    }),
  ),
  /** A member that is spelled nearly like it. */
  similar: z.string().optional(),
  /** The member that does here what `name` does in another language. */
  counterpart: z.string().optional(),
  /** The receiver is one of the `names` of a lambda or a pattern, and this other one has the member. */
  neighbour: z
    .object({
      name: z.string(),
      type: typeTree,
      names: span,
      count: z.int(),
      index: z.int(),
      ownIndex: z.int(),
    })
    .optional(),
})

const unknownName = z.object({
  kind: z.literal('unknown-name'),
  diagnostic,
  name: z.string(),
  span,
  isType: z.boolean(),
  /** `signature`: in the type of a method's parameter or result. */
  use: z.enum(['plain', 'called', 'assigned', 'pattern', 'signature']),
  /** A type of that name where a value is needed, or the other way round. */
  namesake: defined.optional(),
  /** Definitions of that name in the snippet or the given code, which are not in scope here. */
  elsewhere: z.array(
    z.object({
      definition: defined,
      scope: z.enum(['object', 'instance', 'method', 'lambda', 'for', 'case', 'block']),
      /** The name of the object, the class or the method. */
      holder: z.string(),
    }),
  ),
  /** Full names that an import would bring, likeliest first. */
  imports: z.array(z.string()),
  similar: z.object({ name: z.string(), span: span.optional() }).optional(),
})

/** `list` counts the argument lists, and `index` the arguments in one, both from 0. */
const callFailure = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('too-few'), list: z.int(), missing: z.array(z.string()) }),
  z.object({ kind: z.literal('too-many'), list: z.int(), takes: z.int() }),
  z.object({ kind: z.literal('no-such-list'), list: z.int(), result: typeTree }),
  z.object({ kind: z.literal('needs-using'), list: z.int(), parameters: z.string() }),
  z.object({
    kind: z.literal('unknown-parameter'),
    name: z.string(),
    parameters: z.array(z.string()),
  }),
  z.object({
    kind: z.literal('wrong-type'),
    list: z.int(),
    index: z.int(),
    parameter: z.string(),
    found: typeTree,
    required: typeTree,
  }),
])

const alternative = z.object({
  signature: z.string(),
  span: span.optional(),
  /** Of the parameter lists that are not implicit. */
  listSizes: z.array(z.int()),
  isRepeated: z.boolean(),
  /** Unset if the arguments fit it. */
  failure: callFailure.optional(),
})

/** Either every alternative has a failure, or it is ambiguous and several have none. */
const badCall = z.object({
  kind: z.literal('call'),
  diagnostic,
  span,
  callee: z.string(),
  /** Set unless it is overloaded. */
  target: defined.optional(),
  isAmbiguous: z.boolean(),
  lists: z.array(
    z.array(z.object({ span, name: z.string().optional(), type: typeTree.optional() })),
  ),
  alternatives: z.array(alternative),
})

/** No type arguments could be inferred that fit. `mismatch` is the key of the error that shows how. */
const brokenBound = z.object({ kind: z.literal('bound'), diagnostic, mismatch: diagnostic })

/** The statement at `span` calls a method of the value `name`, and drops its `result`. */
const discardedResult = z.object({
  kind: z.literal('discarded-result'),
  diagnostic,
  name: z.string(),
  receiver: typeTree,
  span,
  result: typeTree,
})

/** The `=:=` or `<:<` that `callee` asks for would hold on a value of the type `needed`. */
const otherReceiver = z.object({
  kind: z.literal('other-receiver'),
  diagnostic,
  callee: z.string(),
  value: expression,
  receiver: typeTree,
  needed: typeTree,
})

/** A lambda has another number of parameters than the function type that is expected. */
const parameterCount = z.object({
  kind: z.literal('parameter-count'),
  diagnostic,
  lambda: expression,
  takes: z.int(),
  required: typeTree,
  expectedBy: expectation.optional(),
})

/** Those of the case classes that the failed code mentions, and of the case classes inside these. */
const fields = z.object({
  kind: z.literal('fields'),
  diagnostic,
  fields: z.array(
    z.object({ owner: z.string(), name: z.string(), type: typeTree, span: span.optional() }),
  ),
})

/** `argument` takes so many type parameters, and `owner`'s `parameter` wants another number. */
const wrongKind = z.object({
  kind: z.literal('kind'),
  diagnostic,
  span,
  argument: typeTree,
  takes: z.int(),
  owner: z.string(),
  parameter: z.string(),
  wanted: z.int(),
})

const badAssignment = z.object({
  kind: z.literal('assignment'),
  diagnostic,
  span,
  target: defined,
  /** It is selected from a value, as in `dog.name = ...`. */
  isField: z.boolean(),
})

const badOverride = z.object({
  kind: z.literal('override'),
  diagnostic,
  member: defined,
  /** The parents' members of the same name, or else one that is spelled nearly like it. */
  inherited: z.array(defined),
  similar: defined.optional(),
  /** Its own result type and the inherited one, if the parameters agree and the results do not. */
  results: z.tuple([typeTree, typeTree]).optional(),
})

const unimplemented = z.object({
  kind: z.literal('unimplemented'),
  diagnostic,
  /** Empty for an anonymous class. */
  name: z.string(),
  span,
  /** `attempt` is a member of the class with the same name, or nearly. */
  missing: z.array(z.object({ declaration: defined, attempt: defined.optional() })),
})

export const problemSchema = z.discriminatedUnion('kind', [
  mismatch,
  missingMember,
  unknownName,
  badCall,
  brokenBound,
  discardedResult,
  otherReceiver,
  parameterCount,
  fields,
  wrongKind,
  badAssignment,
  badOverride,
  unimplemented,
])

export type Problem = z.infer<typeof problemSchema>
export type TypeTree = z.infer<typeof typeTree>
export type Defined = z.infer<typeof defined>
export type Expression = z.infer<typeof expression>
export type Mismatch = z.infer<typeof mismatch>
export type MissingMember = z.infer<typeof missingMember>
export type UnknownName = z.infer<typeof unknownName>
export type CallFailure = z.infer<typeof callFailure>
export type Alternative = z.infer<typeof alternative>
export type BadCall = z.infer<typeof badCall>
