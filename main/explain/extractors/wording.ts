import type { Case } from '../../typechecker/facts/extractors'
import type { Span } from '../../typechecker/snippet'

const longest = 70

/** The learner's text, on one line. */
export function excerpt(code: string, { from, to }: Span): string {
  const text = code
    .slice(from, Math.min(to, from + 10 * longest))
    .replace(/\s+/g, ' ')
    .trim()
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text
}

export function headText({ pattern, guard }: Case, code: string): string {
  return excerpt(code, pattern.span) + (guard ? ` if ${excerpt(code, guard)}` : '')
}
