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
