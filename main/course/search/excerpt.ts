import { innerBacktick, type Document } from './documents'
import type { ExcerptPart } from './found'
import { termsIn, tokensIn } from './words'

/** In characters. */
const longest = 190
const leadIn = 50

/** The paragraph that holds most of the terms, cut around the first of them. */
export function excerptOf({ summary, prose }: Document, terms: string[]): ExcerptPart[] {
  const held = (paragraph: string): number =>
    new Set(termsIn(paragraph).filter((term) => terms.includes(term))).size
  // The summary gets a bonus, since it reads better than a paragraph taken out of its context.
  const [best] = [
    ...summary.map((text) => ({ text, score: held(text) && held(text) + 1 })),
    ...prose.map((text) => ({ text, score: held(text) })),
  ].sort((a, b) => b.score - a.score)
  if (!best) return []

  const { text } = best
  const marks = tokensIn(text).filter(({ term }) => terms.includes(term))
  const first = marks[0]?.from ?? 0
  const from = first < longest - leadIn ? 0 : text.lastIndexOf(' ', first - leadIn) + 1
  const space = text.indexOf(' ', from + longest)
  const to = Math.min(space < 0 ? text.length : space, from + 2 * longest)

  const parts: ExcerptPart[] = []
  function add(piece: string, code: boolean, marked: boolean): void {
    const last = parts.at(-1)
    if (last?.code === code && last.marked === marked) last.text += piece
    else parts.push({ text: piece, code, marked })
  }
  if (from > 0) add('… ', false, false)
  let code = false
  for (let index = 0; index < to; index++) {
    const marked = marks.some((mark) => mark.from <= index && index < mark.to)
    if (text[index] === '`') code = !code
    else if (index >= from) add(text.charAt(index).replace(innerBacktick, '`'), code, marked)
  }
  if (to < text.length) add(' …', false, false)
  return parts
}
