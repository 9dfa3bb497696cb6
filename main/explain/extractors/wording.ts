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

/** Code within a sentence. A backtick of its own would end it early. */
export function quoted(code: string): string {
  return `\`${code.replaceAll('`', '')}\``
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`
}

/** Such as "`a`, `b` and `c`". */
export function listed(items: string[]): string {
  const all = items.map(quoted)
  return all.length < 2 ? all.join('') : `${all.slice(0, -1).join(', ')} and ${all.at(-1)}`
}
