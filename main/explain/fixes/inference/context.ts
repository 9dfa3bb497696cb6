import type { Finding } from '../../../typechecker/facts/inference'
import { literalAs } from '../mismatch/values'
import type { SourceText } from '../../source-text'

export interface FindingAt extends Finding {
  /** All the findings that have this origin, in the order of the text. This one is among them. */
  alike: Finding[]
  text: SourceText
  isScala3: boolean
}

/** The same value as a literal of the type with this name, if it has one. */
export function literalOfType(literal: string, type: string): string | undefined {
  const home = type === 'String' ? 'java.lang' : type.startsWith('Big') ? 'scala.math' : 'scala'
  return literalAs(literal, { fullName: `${home}.${type}` })
}
