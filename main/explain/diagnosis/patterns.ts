import { contains } from '../../shared/spans'
import type { Pattern } from '../../typechecker/facts/extractors'
import type { Compilation, CompilerDiagnostic } from '../../typechecker/results'
import { partAt } from '../extractors/places'
import { slipIn } from '../extractors/slips'
import { excerpt, quoted } from '../extractors/wording'
import type { Diagnosis, Subject } from './diagnosis'

type Known = Pick<Compilation, 'diagnostics' | 'scala' | 'facts'>

export function diagnosePattern({
  diagnostic,
  kind,
  compilation,
  code,
}: Subject): Diagnosis | undefined {
  if (diagnostic.severity !== 'error' || !kind) return undefined
  const words =
    inPattern(diagnostic, compilation, code) ??
    (kind === 'unknown-name' ? afterWrongPattern(diagnostic, compilation, code) : undefined)
  return words ? { cause: 'wrong-pattern', words } : undefined
}

function inPattern(error: CompilerDiagnostic, { facts }: Known, code: string): string | undefined {
  const whole = (facts.extractors ?? [])
    .flatMap(({ cases }) => cases)
    .find(({ pattern }) => contains(pattern.span, error.span))?.pattern
  // Scala 3 marks only the first name of an unreachable infix pattern.
  const pattern = whole && error.id !== 'MatchCaseUnreachable' ? partAt(whole, error.span) : whole
  return pattern && slipIn(pattern, excerpt(code, pattern.span), error)
}

function afterWrongPattern(
  { span }: CompilerDiagnostic,
  { facts, diagnostics }: Known,
  code: string,
): string | undefined {
  const name = code.slice(span.from, span.to)
  const binds = (pattern: Pattern): boolean =>
    pattern.binds?.name === name || pattern.parts.some(binds)
  const isWrong = (pattern: Pattern): boolean =>
    diagnostics.some((each) => each.severity === 'error' && contains(pattern.span, each.span))
  const follows = (facts.extractors ?? [])
    .flatMap(({ cases }) => cases)
    .filter((each) => contains(each.span, span) && !contains(each.pattern.span, span))
    .some(({ pattern }) => binds(pattern) && isWrong(pattern))
  return follows
    ? `${quoted(name)} comes from the pattern of this case, which has an error. Mend that first.`
    : undefined
}
