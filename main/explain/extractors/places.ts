import { contains } from '../../shared/spans'
import type { Case, Pattern, PatternSite } from '../../typechecker/facts/extractors'
import type { Span } from '../../typechecker/snippet'

/** The deepest part of `pattern` that holds `span`. */
export function partAt(pattern: Pattern, span: Span): Pattern | undefined {
  if (!contains(pattern.span, span)) return undefined
  return pattern.parts.map((part) => partAt(part, span)).find(Boolean) ?? pattern
}

/** The pattern and its guard. */
export function headOf({ pattern, guard }: Case): Span {
  return { from: pattern.span.from, to: (guard ?? pattern.span).to }
}

/** Such a place has one pattern and no `case`, and its names stay in scope after it. */
export const isValOrFor = (form: PatternSite['form']): boolean => form === 'val' || form === 'for'
