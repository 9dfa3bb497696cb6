import type { Span } from '../snippet'

export interface Definition {
  name: string
  kind: 'val' | 'var' | 'def' | 'class' | 'trait' | 'object' | 'type'
  /** Of the name. */
  span: Span
  topLevel: boolean
  /** A top-level name that hides one from the given code or the standard library. */
  shadows: boolean
  /** The names of the definitions that it stands in, outermost first. */
  owners: string[]
  /** It is `private` or `protected`. */
  isPrivate: boolean
  /** For a class: the constructor parameters that are also members. */
  fields: string[]
  /** For a value or method with no written type: what was inferred, and where it would stand. */
  inferred?: { type: string; offset: number }
}

/**
 * Something that the typed tree shows the learner to have used. `name` is one of:
 * - a construct: `???`, `cast`, `type-test`, `null`, `var`, `while`, `return`, `throw`, `try`,
 *   `match`, `if`, `implicit-conversion`, `top-level-implicit`
 *   (the last two where they are defined)
 * - an annotation by its simple name: `@uncheckedVariance`
 * - a term that is referred to, by its simple name after a dot: `.exists`
 * - a type that is written, by its simple name after a colon: `:Any`
 */
export interface Use {
  name: string
  span: Span
}
