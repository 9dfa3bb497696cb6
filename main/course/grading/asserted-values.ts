// Finds the values behind a failed `assert`, from a copy of the check that prints them.
import type { Span } from '../../typechecker/snippet'
import type { Comparison } from '../page'
import { assertedConditionsIn, quoteExpression, type AssertedCondition } from './check-code'
import { clip } from './judge'

const marker = '<<failed claim>>'
const separator = '<<value>>'

/** It must compile on every version and under any options, so it does not use `==`. */
const reporter = `object FailedClaim {
  def shown(value: Any): String = value match {
    case text: String => "\\"" + text + "\\""
    case _ => s"$value"
  }
  def report(claim: Int, holds: Boolean, got: Any, wanted: Any): Boolean = {
    if (!holds) println(s"${marker}$claim${separator}\${shown(got)}${separator}\${shown(wanted)}${marker}")
    holds
  }
  def same(claim: Int, got: Any, wanted: Any): Boolean =
    report(claim, List(got).contains(wanted), got, wanted)
}
`

/** The same check, which also prints the values of each claim that fails. */
export function reportingValues(code: string): string {
  const text = ({ from, to }: Span): string => code.slice(from, to)
  function reporting({ form, subject, expected }: AssertedCondition, index: number): string {
    if (form === 'is-empty')
      return `({ val tested = ${text(subject)}; FailedClaim.report(${index}, tested.isEmpty, tested, ()) })`
    const wanted = expected ? text(expected) : String(form === 'is-true')
    return `FailedClaim.same(${index}, ${text(subject)}, ${wanted})`
  }
  const changed = assertedConditionsIn(code).reduceRight(
    (rest, claim, index) =>
      rest.slice(0, claim.span.from) + reporting(claim, index) + rest.slice(claim.span.to),
    code,
  )
  return reporter + changed
}

/** The last claim that failed, from what `reportingValues(code)` printed. */
export function failedClaim(code: string, output: string): Comparison | undefined {
  const [index, got, wanted] = output.split(marker).at(-2)?.split(separator) ?? []
  const claim = assertedConditionsIn(code)[Number(index)]
  if (!claim || got === undefined || wanted === undefined) return undefined
  const tried = quoteExpression(code, claim.subject)
  // Values that look alike, or show only an address, would puzzle more than help.
  if (got === wanted || [got, wanted].some(isAddress)) return { tried }
  return {
    tried,
    got: clip(got),
    wanted: claim.form === 'is-empty' ? 'an empty value' : clip(wanted),
  }
}

function isAddress(value: string): boolean {
  return /^[^"]*[\w$;]@[\da-f]{5,8}\b/.test(value)
}
