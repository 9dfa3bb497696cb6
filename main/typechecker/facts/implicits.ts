import type { Span } from '../snippet'

/** A place where the compiler looked for implicit arguments, a conversion or a missing member. */
export interface ImplicitSite {
  kind: 'arguments' | 'conversion' | 'member'
  /** The call without its implicit arguments, or the expression to convert. */
  span: Span
  /** Unset where the language itself asks, as for `==` or `derives`. */
  callee?: { name: string; standard: boolean }
  parameters: ImplicitParameter[]
  /** The parameters are a `using` clause. */
  using?: boolean
  /** One for each parameter, up to the first that fails; or the one search for a view. */
  goals: Goal[]
}

export interface ImplicitParameter {
  name: string
  contextBound: boolean
  hasDefault: boolean
}

export interface Goal {
  /** Empty in a search for a member. */
  type: string
  /** The type once the search had filled in its unknown parts, if it did. */
  solved?: string
  /** Set on a failure, if the type's one argument is a type parameter of an enclosing definition. */
  typeParameter?: string
  /** In a search for a view: the type that is converted, and the member that it lacks. */
  from?: string
  member?: string
  /** `from` has a member of that name, which does not fit the call. */
  hasMember?: boolean
  /**
   * `built`: made by the compiler, as a `ClassTag` is. `recursive`: refers to an instance that an
   * outer search is building. `absent` and `present`: a `NotGiven` that holds, and one that does
   * not. `unspecific`: too little was known of the type to start a search.
   */
  outcome:
    | 'found'
    | 'built'
    | 'recursive'
    | 'absent'
    | 'missing'
    | 'ambiguous'
    | 'diverged'
    | 'present'
    | 'unspecific'
  /** The chosen one first, then those that fit, then the deepest failure. */
  candidates: ImplicitCandidate[]
  nearMisses: NearMiss[]
}

export interface ImplicitDefinition {
  name: string
  /** What follows the name, such as `[A](implicit item: Show[A]): Show[List[A]]`. */
  signature: string
  /** `extensions`: an object or a given that has the extension method as a member. */
  form: 'value' | 'given' | 'class' | 'extension' | 'extensions'
  /** An import's path, or the name of what it is defined in. */
  home?: string
  /** Set if the snippet defines it. */
  span?: Span
}

export interface ImplicitCandidate extends ImplicitDefinition {
  /** `prefix`: an object in which the wanted type, or a part of it, is defined. */
  origin:
    | 'local'
    | 'parameter'
    | 'context-bound'
    | 'import'
    | 'given-code'
    | 'predef'
    | 'companion'
    | 'prefix'
    | 'package'
  inheritedFrom?: string
  /** Part of Scala's standard library. */
  standard: boolean
  /** Its type arguments are all its own type parameters, so it is tried for any type. */
  fitsAny: boolean
  macro: boolean
  /** The search is inside its own definition. */
  encloses: boolean
  /**
   * `outranked` fits and lost; `passed-over` ranks too low to be tried; `failed` lacks one of its
   * needs; `mismatch` was tried and refused for another reason.
   */
  outcome: 'chosen' | 'tied' | 'outranked' | 'passed-over' | 'failed' | 'mismatch' | 'diverged'
  lostBy?: 'scope' | 'nesting' | 'subclass' | 'specific' | 'general' | 'rank'
  /** The searches for its own implicit parameters. */
  needs: Goal[]
  /** Some of `needs` are left out, for size. */
  cut?: boolean
}

export interface NearMiss extends ImplicitDefinition {
  problem:
    | 'later'
    | 'shadowed'
    | 'not-imported'
    | 'explicit-parameters'
    | 'not-implicit'
    | 'out-of-reach'
    | 'bound'
    | 'wider-type'
    | 'narrower-type'
    | 'other-receiver'
}
