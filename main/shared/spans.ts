/** A range of the learner's own text, in UTF-16 units from 0. `to` is exclusive. */
export interface Span {
  from: number
  to: number
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to
}

export function containsOffset({ from, to }: Span, offset: number): boolean {
  return from <= offset && offset < to
}

/** Spans that only touch overlap too, so that an empty span can overlap another. */
export function overlaps(one: Span, other: Span): boolean {
  return one.from <= other.to && other.from <= one.to
}

export function isSameSpan(one: Span, other: Span): boolean {
  return one.from === other.from && one.to === other.to
}

/** The first of the items whose span is shortest. */
export function smallest<T extends { span: Span }>(items: readonly T[]): T | undefined {
  const length = ({ span }: T): number => span.to - span.from
  return items.reduce<T | undefined>(
    (best, item) => (best && length(best) <= length(item) ? best : item),
    undefined,
  )
}
