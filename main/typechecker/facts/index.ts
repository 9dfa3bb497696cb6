import type { Sugar } from './desugaring'
import type { Candidate, TypedRange } from './editor'
import type { ImplicitSite } from './implicits'
import type { PatternSite } from './extractors'
import type { Definition, Use } from './outline'
import type { Problem } from './problems'
import type { VarianceFact } from './variance'

/**
 * What a compiler can export, by topic. Both compiler families send the same shapes. Each is a
 * list, so that the facts of a snippet's stages can be joined.
 */
export interface Facts {
  definitions: Definition[]
  uses: Use[]
  problems: Problem[]
  variance: VarianceFact[]
  implicits: ImplicitSite[]
  desugaring: Sugar[]
  types: TypedRange[]
  extractors: PatternSite[]
  completions: Candidate[]
}

export type Topic = keyof Facts
