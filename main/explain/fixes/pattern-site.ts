import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import type { SourceText } from '../source-text'
import type { Diagnosed } from './candidate'

/** The match, or other place with patterns, that a diagnostic is about. */
export interface PatternFixContext extends PatternSite {
  subject: Diagnosed
  text: SourceText
  /** Every pattern and sub-pattern, with its case. */
  patterns: (Pattern & { owner: Case })[]
}
