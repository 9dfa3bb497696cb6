export const snippetFileName = 'Snippet.scala'

const divider = /^[ \t]*\/\/ ---- compiled separately ----[ \t]*\r?$/gm

/**
 * Splits a snippet at its dividers, since a macro must be compiled before its use. What stands
 * before a stage is blanked, so that positions stay those of the whole text.
 */
export function stagesOf(code: string): string[] {
  const starts = [0, ...Array.from(code.matchAll(divider), (match) => match.index)]
  return starts.map(
    (start, index) =>
      code.slice(0, start).replace(/[^\r\n]/g, ' ') + code.slice(start, starts[index + 1]),
  )
}
