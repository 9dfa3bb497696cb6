export interface LineAndColumn {
  /** From 1. */
  line: number
  /** From 1, in code points. */
  column: number
}

/** Returns the function that finds an offset of `text`. Lines end in LF, CRLF or CR. */
export function locator(text: string): (offset: number) => LineAndColumn {
  const starts = [
    0,
    ...Array.from(text.matchAll(/\r\n|[\r\n]/g), (end) => end.index + end[0].length),
  ]
  return (offset) => {
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: Array.from(text.slice(starts[low], offset)).length + 1 }
  }
}

/** From 1. To find many offsets of one text, use `locator`. */
export function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|[\r\n]/).length
}

/** Undefined if the text has no such place. The end of a line is one. */
export function offsetOf(text: string, { line, column }: LineAndColumn): number | undefined {
  const lines = text.split(/(?<=\n|\r(?!\n))/)
  const characters = Array.from(lines[line - 1]?.replace(/[\r\n]+$/, '') ?? '')
  if (line > lines.length || column > characters.length + 1) return undefined
  return [...lines.slice(0, line - 1), ...characters.slice(0, column - 1)].join('').length
}

/** The text of a line, from 1, without its indentation and its end. */
export function lineSpan(text: string, line: number): { from: number; to: number } {
  const found = Array.from(text.matchAll(/([ \t]*)([^\r\n]*)(?:\r\n|[\r\n]|$)/g))[line - 1]
  const from = found ? found.index + (found[1]?.length ?? 0) : text.length
  return { from, to: from + (found?.[2]?.length ?? 0) }
}
