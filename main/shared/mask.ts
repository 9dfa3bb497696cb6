// Hides comments and literals, so that their brackets, commas and words do not count as code.
import { tokenize, type Token } from './lexer'

/**
 * Keeps the length. A comment becomes spaces, a name in backticks letters, and a literal quotes.
 * A string's splices are hidden with it, and its interpolator stays.
 */
export function mask(code: string): string {
  let masked = ''
  let splices = 0
  for (const token of tokenize(code)) {
    if (token.kind === 'splice-start') splices++
    masked += splices > 0 ? '"'.repeat(token.text.length) : maskToken(token)
    if (token.kind === 'splice-end') splices--
  }
  return masked
}

function maskToken({ kind, text }: Token): string {
  if (kind === 'comment') return ' '.repeat(text.length)
  if (kind === 'backticked-name') return 'x'.repeat(text.length)
  if (kind !== 'string' && kind !== 'character' && kind !== 'spliced-name') return text
  // Only the token that opens a string has letters in front of a quote.
  const [interpolator = ''] = /^\p{L}[\p{L}\p{N}_]*(?=")/u.exec(text) ?? []
  return interpolator.padEnd(text.length, '"')
}

/** From the offset of each bracket to that of its partner. */
export function bracketPairs(masked: string): Map<number, number> {
  const pairs = new Map<number, number>()
  const open: number[] = []
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    if ('([{'.includes(bracket)) {
      open.push(index)
      continue
    }
    const start = open.pop()
    if (start !== undefined) pairs.set(start, index).set(index, start)
  }
  return pairs
}
