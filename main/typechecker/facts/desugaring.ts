import type { Span } from '../snippet'

export interface ForClause {
  kind: 'generator' | 'definition' | 'guard'
  /** A guard has none. */
  pattern?: Span
  value: Span
  /** The compiler drops the elements that the pattern does not match. */
  filters: boolean
}

export interface CallParameter {
  name: string
  defaulted: boolean
  /** Where the default is written, if the snippet holds the only one that the call can get. */
  default?: Span
}

export interface InferredTypes {
  parameters: string[]
  types: string[]
}

interface Details {
  /** Not a shorthand: a member of a block, a class or the snippet. */
  statement: object
  for: {
    clauses: ForClause[]
    body: Span
    yields: boolean
    /** Even a definition with no guard after it is passed on in a tuple. */
    tuplesDefinitions: boolean
  }
  infix: { operator: Span }
  prefix: { operator: Span }
  postfix: { operator: Span }
  /** `holes` are the offsets of the underscores. */
  placeholders: { holes: number[] }
  /** The span is that of what is applied. */
  apply: Partial<InferredTypes>
  /** The span is that of the method's or class's name. */
  typeArguments: InferredTypes
  /** A class applied without `new`. */
  creation: object
  /** Also for what is written out in full, as in `a.update(0, 1)`. */
  assignment: { through: 'variable' | 'setter' | 'update' | 'method' }
  /** The span is that of the argument. */
  byName: { method: string; parameter: string }
  /** A call that has defaults filled in, or may have named arguments. */
  arguments: { method: string; parameters: CallParameter[] }
  eta: {
    method: string
    lists: { name: string; type: string }[][]
    /** The receiver or earlier arguments are computed once, when the function is made. */
    evaluatesFirst: boolean
  }
  sam: { type: string; method: string }
  untupling: object
  /** The body of a method that has no `=`. */
  procedure: object
  discard: { type: string }
}

export type SugarOf<Kind extends keyof Details> = { kind: Kind; span: Span } & Details[Kind]

/** A shorthand. Its span may lack a bracket at either end, as the compiler's own ranges do. */
export type Sugar = { [Kind in keyof Details]: SugarOf<Kind> }[keyof Details]
