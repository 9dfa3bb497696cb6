// The facts of inference spell their types as text. These read the parts that a fix needs.
import { SourceText } from '../../source-text'
import type { Span } from '../../../shared/spans'

/** What stands between the commas of a pair of brackets. */
export function itemsIn(brackets: Span, text: SourceText): Span[] {
  const inside = { from: brackets.from + 1, to: brackets.to - 1 }
  const commas = text.outermost(inside).filter((word) => word.text === ',')
  return [brackets.from, ...commas.map(({ from }) => from)].flatMap((start, index) => {
    const from = text.after(start + 1)?.from ?? inside.to
    const to = text.before(commas[index]?.from ?? inside.to)?.to ?? from
    return from < to ? { from, to } : []
  })
}

/** The arguments of `Map[K, V]`, or the parts of `(A, B)`. */
export function argumentsOf(type: string): string[] {
  const text = new SourceText(type)
  const open = text.words.find((word) => word.text === '[' || word.text === '(')
  const brackets = open && text.bracketsAfter(open.from, open.text)
  return brackets?.to === type.length ? itemsIn(brackets, text).map((item) => text.text(item)) : []
}

export const namesIn = (type: string): string[] => type.match(/[\p{L}_][\p{L}\p{N}_.]*/gu) ?? []

/** It is fully known, and is a type that somebody would write. */
export function isWritable(type: string | undefined): type is string {
  return type !== undefined && !/\?|\.type\b|\b(?:Nothing|Null|Unit)\b/.test(type)
}

export function typeOfLiteral(literal: string): string | undefined {
  if (/^"[^]*"$/.test(literal)) return 'String'
  if (/^'.+'$/.test(literal)) return 'Char'
  if (/^(?:true|false)$/.test(literal)) return 'Boolean'
  if (!/^-?\d[\d_.]*[lfd]?$/i.test(literal)) return undefined
  if (/l$/i.test(literal)) return 'Long'
  if (/f$/i.test(literal)) return 'Float'
  return /[.d]/i.test(literal) ? 'Double' : 'Int'
}

/** The strings, numbers, characters and truth values in a span. */
export function literalsIn({ from, to }: Span, text: SourceText): (Span & { type: string })[] {
  const literals: Span[] = []
  for (const word of text.words.filter((each) => each.from >= from && each.to <= to)) {
    const last = literals.at(-1)
    // A string comes as several words.
    if (word.kind === 'string' && last?.to === word.from) last.to = word.to
    else if (word.kind === 'string' || typeOfLiteral(word.text))
      literals.push({ from: word.from, to: word.to })
  }
  return literals.flatMap((span) => {
    const type = typeOfLiteral(text.text(span))
    return type ? { ...span, type } : []
  })
}
