import type { NoMirror } from '../../typechecker/facts/implicits'

const faults: Record<NoMirror['reason'], string> = {
  'not-a-case-class': 'is not a case class',
  'not-sealed': 'is not sealed, so its subclasses are not all known',
  'no-subclasses': 'has no subclasses',
  'context-bound': 'has a context bound, which adds a second parameter list',
  'several-lists': 'has more than one parameter list',
  'value-class': 'is a value class',
  'not-a-product': 'is a choice of cases, and a `Mirror.ProductOf` describes fields',
  'not-a-sum': 'is a case class, and a `Mirror.SumOf` describes a choice of cases',
}

/** Why the compiler does not build a `Mirror`, in words that can follow a colon. */
export function noMirrorClause({ subject, culprit, reason }: NoMirror): string {
  const who = culprit === subject ? 'it' : `its subclass \`${culprit}\``
  return `the compiler cannot build the \`Mirror\` for \`${subject}\`, because ${who} ${faults[reason]}`
}
