import type { Case, Pattern } from '../../typechecker/facts/extractors'
import type { Span } from '../../typechecker/snippet'

export function holds(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to
}

export function smallest<T>(items: T[], spanOf: (item: T) => Span): T | undefined {
  const size = (item: T): number => spanOf(item).to - spanOf(item).from
  return items.toSorted((a, b) => size(a) - size(b))[0]
}

/** The deepest part of `pattern` that holds `span`. */
export function partAt(pattern: Pattern, span: Span): Pattern | undefined {
  if (!holds(pattern.span, span)) return undefined
  return pattern.parts.map((part) => partAt(part, span)).find(Boolean) ?? pattern
}

/** The pattern and its guard. */
export function headOf({ pattern, guard }: Case): Span {
  return { from: pattern.span.from, to: (guard ?? pattern.span).to }
}
