import type { Span } from './spans'

/** Puts `insert` in the place of a span of the text as it was before any edit. */
export interface Edit extends Span {
  insert: string
}

/** Insertions at one offset keep their order, and come before a replacement that starts there. */
function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.from - b.from || a.to - b.to)
}

/** Whether all lie inside the text, and no two change the same characters. */
export function canApply(text: string, edits: readonly Edit[]): boolean {
  return inOrder(edits).every(
    ({ from, to }, index, all) =>
      (all[index - 1]?.to ?? 0) <= from && from <= to && to <= text.length,
  )
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let done = 0
  for (const { from, to, insert } of inOrder(edits)) {
    result += text.slice(done, from) + insert
    done = to
  }
  return result + text.slice(done)
}

/** Where a span lies after the edits. It grows to hold what they put at its ends. */
export function mapSpan(span: Span, edits: readonly Edit[]): Span {
  const mapped = { from: span.from, to: span.to }
  for (const { from, to, insert } of edits) {
    const growth = insert.length - (to - from)
    if (from < span.from) mapped.from += to <= span.from ? growth : from - span.from
    if (from <= span.to) mapped.to += to <= span.to ? growth : from + insert.length - span.to
  }
  return mapped
}

/** Where each edit's new text lies afterwards, in the order of the text. */
export function insertedSpans(edits: readonly Edit[]): Span[] {
  let growth = 0
  return inOrder(edits).map(({ from, to, insert }) => {
    const start = from + growth
    growth += insert.length - (to - from)
    return { from: start, to: start + insert.length }
  })
}

/** The edits of `text` that do what `first` does, and then what `second` does to the result. */
export function composeEdits(
  text: string,
  first: readonly Edit[],
  second: readonly Edit[],
): Edit[] {
  const between = applyEdits(text, first)
  const made = inOrder(first)
  const changes = [
    ...insertedSpans(first).map((span, index) => {
      const { from = 0, to = 0 } = made[index] ?? {}
      return { ...span, growth: span.to - span.from - (to - from), later: [] }
    }),
    ...second.map((edit) => ({ ...edit, growth: 0, later: [edit] })),
  ].sort((a, b) => a.from - b.from)
  // Changes that touch become one edit.
  const runs: (Span & { growth: number; later: Edit[] })[] = []
  for (const change of changes) {
    const run = runs.at(-1)
    if (!run || change.from > run.to) runs.push({ ...change })
    else {
      run.to = Math.max(run.to, change.to)
      run.growth += change.growth
      run.later = [...run.later, ...change.later]
    }
  }
  let grown = 0
  return runs.map(({ from, to, growth, later }) => {
    const start = from - grown
    grown += growth
    const insert = applyEdits(between.slice(0, to), later).slice(from)
    return { from: start, to: to - grown, insert }
  })
}

/** One edit that turns `before` into `after`, and leaves their common start and end alone. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length)
  let from = 0
  while (from < shorter && before[from] === after[from]) from++
  let kept = 0
  while (from + kept < shorter && before.at(-1 - kept) === after.at(-1 - kept)) kept++
  return { from, to: before.length - kept, insert: after.slice(from, after.length - kept) }
}

export const replace = ({ from, to }: Span, insert: string): Edit => ({ from, to, insert })

export const insertAt = (at: number, insert: string): Edit => ({ from: at, to: at, insert })

export const wrap = ({ from, to }: Span, before: string, after: string): Edit[] => [
  insertAt(from, before),
  insertAt(to, after),
]
