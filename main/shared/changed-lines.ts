import { applyEdits, type Edit } from './edits'
import { lineOf } from './lines'
import type { Span } from './spans'

/** Neighbouring lines that some edits change. */
export interface ChangedLines {
  /** The number of the first line, from 1, in the text before the edits. */
  line: number
  before: string[]
  after: string[]
}

/** In the order of the text. */
export function changedLines(text: string, edits: readonly Edit[]): ChangedLines[] {
  const groups: (Span & { edits: Edit[] })[] = []
  for (const edit of edits.toSorted((a, b) => a.from - b.from)) {
    const from = text.slice(0, edit.from).lastIndexOf('\n') + 1
    const to = `${text}\n`.indexOf('\n', edit.to)
    const last = groups.at(-1)
    if (last && from <= last.to) {
      last.to = Math.max(last.to, to)
      last.edits.push(edit)
    } else groups.push({ from, to, edits: [edit] })
  }
  return groups.map(({ from, to, edits }) => {
    const old = text.slice(from, to)
    const moved = edits.map((edit) => ({ ...edit, from: edit.from - from, to: edit.to - from }))
    return withoutSharedLines({
      line: lineOf(text, from),
      before: linesOf(old),
      after: linesOf(applyEdits(old, moved)),
    })
  })
}

const linesOf = (text: string): string[] => text.replace(/\r$/, '').split(/\r?\n/)

function withoutSharedLines(change: ChangedLines): ChangedLines {
  const { line, before, after } = change
  if (before.length === 0 || after.length === 0) return change
  if (before[0] === after[0])
    return withoutSharedLines({ line: line + 1, before: before.slice(1), after: after.slice(1) })
  return before.at(-1) === after.at(-1)
    ? withoutSharedLines({ line, before: before.slice(0, -1), after: after.slice(0, -1) })
    : change
}
