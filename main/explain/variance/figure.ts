import type { Variance } from '../../typechecker/facts/derivation'

/** What the window draws for a step. */
export type VarianceFigure = ArrowsFigure | ChainFigure

/** Two instances of one generic type, and an arrow for each direction that an argument must go. */
export interface ArrowsFigure {
  kind: 'arrows'
  /** Such as `Box`. */
  name: string
  form: 'named' | 'function' | 'tuple'
  columns: ArrowColumn[]
}

export interface ArrowColumn {
  variance: Variance | 'wildcard'
  found: string
  required: string
  /** An arrow runs from subtype to supertype: from `found` to `required`, unless it is reversed. */
  arrows: { claim: string; reversed: boolean; holds: boolean }[]
}

/** The positions on the way to an occurrence of a type parameter. */
export interface ChainFigure {
  kind: 'chain'
  /** Such as `+A`. */
  parameter: string
  declared: Variance
  links: { label: string; effect: 'keep' | 'flip' | 'fix'; position: Variance }[]
}
