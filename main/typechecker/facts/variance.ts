import type { Span } from '../snippet'

export type VarianceFact = Comparison | ParameterUse

export type Variance = 'covariant' | 'contravariant' | 'invariant'

/** A place where one type has to conform to another. */
export interface Comparison {
  kind: 'comparison'
  /**
   * Only `accepted` holds. Bounds and overrides are read from the typed tree, before the compiler
   * has had its say on them.
   */
  site: 'mismatch' | 'accepted' | 'upper-bound' | 'lower-bound' | 'override'
  span: Span
  /** The overridden member, or the bounded parameter unless its argument was to be inferred. */
  name?: string
  /** What declares `name`. */
  owner?: string
  /** The key of the error that it explains. */
  diagnostic?: number
  derivation: Derivation
}

/** The claim `found <: required`. */
export interface Derivation {
  found: ShownType
  required: ShownType
  /** The compiler's answer to this very claim. */
  holds: boolean
  rule: Rule
  premises: Derivation[]
  /** Set on each premise of the rule `arguments`. */
  argument?: ArgumentPair
}

export interface ShownType {
  text: string
  /** Without its arguments. Unset for a type that has no name, such as a union. */
  name?: string
  form?: 'named' | 'function' | 'tuple'
  /** The compiler made it up, for a wildcard or a pattern. */
  captured?: boolean
}

export type Rule =
  // These hold, and have no premise.
  | 'same'
  | 'top'
  | 'bottom'
  | 'extends'
  // These fail, and have no premise. `wider`: it is the required class that extends the found one.
  | 'unrelated'
  | 'wider'
  | 'path'
  | 'singleton'
  | 'found-abstract'
  | 'required-abstract'
  // These have no premise, and go either way.
  | 'null'
  | 'members'
  | 'untraced'
  // These hold if all their premises do.
  | 'arguments'
  | 'parent'
  | 'widen'
  | 'inferred'
  | 'found-alias'
  | 'required-alias'
  | 'upper-bound'
  | 'lower-bound'
  | 'found-union'
  | 'required-intersection'
  | 'found-refinement'
  | 'required-refinement'
  // These hold if one premise does.
  | 'required-union'
  | 'found-intersection'

/** The two types' arguments for one parameter. */
export interface ArgumentPair {
  index: number
  parameter: string
  variance: Variance
  found: string
  required: string
  /** The premise runs from the required argument to the found one. */
  reversed: boolean
  /** Which is a wildcard: `required`, if both are. Its bounds are compared in its place. */
  wildcard?: 'found' | 'required'
}

/** A type parameter of a class, or one of an alias that has a `+` or `-`. */
export interface ParameterUse {
  kind: 'parameter'
  owner: string
  name: string
  declared: Variance
  span: Span
  /** An enum's case took it over from the enum. */
  inherited: boolean
  occurrences: Occurrence[]
}

export interface Occurrence {
  span: Span
  /** `span` is the parameter's name. Otherwise it is the type or member that holds it. */
  exact: boolean
  /** The name of the definition whose type this is. */
  member: Span
  /** Why the compiler does not check it. */
  exempt?: 'private' | 'unchecked'
  /** From the definition inwards. The position starts out covariant. */
  links: Link[]
}

export interface Link {
  kind:
    // From a definition to its type. `name` is the definition; `owner` a parameter's method.
    | 'result'
    | 'value'
    | 'variable'
    | 'parameter'
    | 'type-parameter'
    | 'alias'
    | 'abstract-type'
    | 'parent'
    | 'definition'
    // From a type to a part. For an argument, `name` is the parameter and `owner` what declares it.
    | 'argument'
    | 'wildcard'
    | 'function-parameter'
    | 'function-result'
    | 'lower-bound'
    | 'upper-bound'
    | 'part'
    | 'expansion'
    | 'untraced'
  /** `fix` makes the position invariant. */
  effect: 'keep' | 'flip' | 'fix'
  name: string
  owner: string
  /** The type that the link leads to. */
  type: string
}
