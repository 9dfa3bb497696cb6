import { bracketOf, tokenize } from '../shared/lexer'

/** The offset of the first bracket that lies more than `most` deep, if there is one. */
export function nestedPast(most: number, code: string): number | undefined {
  let depth = 0
  for (const token of tokenize(code)) {
    const bracket = bracketOf(token)
    if (!bracket) continue
    if (')]}'.includes(bracket)) depth = Math.max(0, depth - 1)
    else if (++depth > most) return token.from
  }
  return undefined
}
