import type { Mismatch } from '../../../typechecker/facts/problems'
import { quote } from '../../sentences'
import type { Diagnosis, Subject } from '../diagnosis'
import { hasUnsolvedPart } from '../type-trees'
import { nameOf, typeName } from '../wording'
import type { Clash } from './clash'

/** A mismatch, with the pieces that most of its sentences are made of. */
export interface MismatchContext extends Mismatch {
  subject: Subject
  /** The kind that `mismatchKind` gives it, such as `mismatch-number`. */
  diagnosticKind: string
  clash: Clash
  /** "`half`", or "this `match`". */
  it: string
  /** "`half` has type `Double`". */
  has: string
  /** "`n` is declared as `Int`". */
  needs: string
}

export type MismatchRule = (mismatch: MismatchContext) => Diagnosis | undefined

export function contextOf(
  problem: Mismatch,
  subject: Subject,
  diagnosticKind: string,
  clash: Clash,
): MismatchContext {
  const it = nameOf(subject.code, problem.value)
  const has = `${it} has type ${typeName(problem.found)}`
  return { ...problem, subject, diagnosticKind, clash, it, has, needs: whatNeeds(problem) }
}

function whatNeeds({ expectedBy, required }: Mismatch): string {
  const isOpenFunction = required.form === 'function' && hasUnsolvedPart(required)
  const type = isOpenFunction ? 'a function' : typeName(required)
  const name = quote(expectedBy?.name ?? '')
  switch (expectedBy?.place) {
    case 'argument':
      return expectedBy.parameter && /^\p{L}/u.test(expectedBy.name)
        ? `${name} needs ${type} for its parameter ${quote(expectedBy.parameter)}`
        : `${name} needs ${type}`
    case 'declaration':
      return `${name} is declared as ${type}`
    case 'result':
      return `${name} is declared to return ${type}`
    case 'assignment':
      return `${name} can only hold ${type}`
    case 'condition':
      return `the condition of ${name} must be ${type}`
    case 'lambda-result':
      return expectedBy.call
        ? `the function for ${name} must return ${type} here`
        : `this function must return ${type}`
    case 'yield':
      return `this \`for\` must yield ${type}`
    case 'pattern':
      return `the value that is matched has type ${type}`
    default:
      return `${type} is needed here`
  }
}
