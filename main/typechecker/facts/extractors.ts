import type { Span } from '../snippet'

/** A place where the learner wrote patterns. Types are absent where an error kept the compiler from them. */
export interface PatternSite {
  /** `cases` is a block of cases that stands for a function, and `partial` one for a `PartialFunction`. */
  form: 'match' | 'cases' | 'partial' | 'catch' | 'val' | 'for'
  span: Span
  /** The expression whose value is matched. */
  selector?: Span
  /** Of a `for`: elements that the pattern does not match are skipped. */
  filters?: boolean
  cases: Case[]
}

export interface Case {
  /** From the pattern to the end of the body. */
  span: Span
  pattern: Pattern
  guard?: Span
}

export interface Pattern {
  kind:
    | 'wildcard'
    | 'variable'
    /** `name @ pattern` */
    | 'binder'
    | 'typed'
    | 'literal'
    | 'stable'
    | 'alternatives'
    /** `_*` */
    | 'rest'
    | 'tuple'
    | 'extractor'
    | 'other'
  span: Span
  /** The static type of the value that the pattern is tried on. */
  input?: string
  binds?: { name: string; type?: string }
  /** The extractor's name, as written. */
  name?: string
  /** The field that a named sub-pattern picks. */
  field?: string
  test?: TypeTest
  extractor?: Extractor
  /** The name stands for a value that has no `unapply` or `unapplySeq`. */
  lacksUnapply?: boolean
  parts: Pattern[]
}

/** The type that a pattern asks for, and how its input stands to it. */
export interface TypeTest {
  type: string
  /** `tagged`: a `ClassTag` or `TypeTest` makes the test. `unrelated`: no class can be both. */
  relation: 'conforms' | 'narrows' | 'tagged' | 'unrelated'
}

export interface Extractor {
  method: 'unapply' | 'unapplySeq'
  /** Absent for a case class, whose fields are read directly. */
  result?: string
  /** How the result says whether it matched. `product` and `sequence` results always do. */
  convention:
    'case-class' | 'boolean' | 'option' | 'name-based' | 'product' | 'sequence' | 'invalid'
  /** One for each sub-pattern, before any repeated ones. */
  offers: string[]
  /** The type of each further sub-pattern, if there may be any number. */
  repeated?: string
  /** A case class's. */
  fields?: string[]
}
