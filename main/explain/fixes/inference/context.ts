import type { Finding } from '../../../typechecker/facts/inference'
import type { SourceText } from '../../source-text'

export interface InferenceFixContext extends Finding {
  /** All the findings that have this origin, in the order of the text. This one is among them. */
  alike: Finding[]
  text: SourceText
  isScala3: boolean
}
