import { lineOf } from '../../shared/lines'
import type { Comparison } from '../../typechecker/facts/variance'
import { problemOf } from '../diagnosis/problems'
import { comparisonsIn } from '../variance/facts'
import type { Diagnosed } from './candidate'

/** The failed claim of subtyping behind a diagnostic. */
export function comparisonOf(subject: Diagnosed): Comparison | undefined {
  const { compilation, diagnostic, kind, code } = subject
  const failed = comparisonsIn(compilation).filter(({ derivation }) => !derivation.holds)
  const key = problemOf(subject, 'bound')?.mismatch ?? diagnostic.key
  const own = failed.find((each) => each.diagnostic === key)
  if (own || (kind !== 'type-bounds' && kind !== 'override-type')) return own
  // These are found in the tree before the compiler reports them, and so may have no key.
  const line = lineOf(code, diagnostic.span.from)
  return failed.find(
    (each) => each.diagnostic === undefined && lineOf(code, each.span.from) === line,
  )
}
