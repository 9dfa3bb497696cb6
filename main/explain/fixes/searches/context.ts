import type { Edit } from '../../../shared/edits'
import type { FailedSearch } from '../../diagnosis/searches/search'
import { uncapitalised } from '../../sentences'
import type { Candidate } from '../candidate'
import type { Declarations } from '../declarations'
import type { SourceText, Word } from '../../source-text'

export interface SearchFixContext extends FailedSearch {
  text: SourceText
  declarations: Declarations
  isScala3: boolean
}

export type SearchProposer = (search: SearchFixContext) => Candidate[]

const mostPlaces = 3

/** The word that makes a parameter list implicit. */
export const implicitListKeyword = (isScala3: boolean): string => (isScala3 ? 'using' : 'implicit')

/** The places for a line above the code that searches, outermost first, so that it serves the most. */
export function placesFor(line: string, { site, text }: SearchFixContext): Edit[] {
  return text.linesAbove(site.span.from, line).slice(0, mostPlaces)
}

/** Where the call spells the method that searches. */
export function calleeOf({ site, text }: SearchFixContext): Word | undefined {
  return text.outermost(site.span).findLast((word) => word.text === site.callee?.name)
}

/** A name for a value of a type: `showCat` for `Show[Cat]`. */
export function nameFor(type: string): string {
  return uncapitalised(type.replace(/\w+\.|[^\p{L}\p{N}]/gu, ''))
}
