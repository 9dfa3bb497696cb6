import type { MissingMember } from '../../../typechecker/facts/problems'
import type { Diagnosis } from '../diagnosis'

interface MemberContext extends MissingMember {
  code: string
  scala: string
  /** All the missing members of this compilation. */
  missing: MissingMember[]
  /** The member's name in backticks. */
  member: string
  /** "`book`", or "the result of `find`". */
  it: string
  /** "`book` has type `Option[Book]`". */
  has: string
}

export type MemberRule = (problem: MemberContext) => Diagnosis | undefined
