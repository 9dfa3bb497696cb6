import type { Expression, Mismatch } from '../../../typechecker/facts/problems'
import type { Clash } from '../../diagnosis/mismatch/clash'
import type { Candidate, Diagnosed } from '../candidate'
import type { SourceText } from '../../source-text'

/** A mismatch at a value that the learner wrote. */
export interface MismatchFixContext extends Mismatch, Pick<Diagnosed, 'cause' | 'isScala3'> {
  value: Expression
  clash: Clash
  scala: string
  text: SourceText
}

export type MismatchProposer = (mismatch: MismatchFixContext) => Candidate[]

/** The value, and then what the definitions behind it are given. */
export function withSources(value: Expression | undefined): Expression[] {
  return value ? [value, ...withSources(value.source)] : []
}
