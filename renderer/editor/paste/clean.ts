import type { Span } from '../../../main/api/types'
import { count, listed } from '../../../main/shared/words'
import { cleanCharacters, type Cleaned } from './characters'
import { masked } from './lexing'
import { prompt, readTranscript } from './transcript'
import { worksheetOf } from './worksheet'

/** Longer documents are not cleaned, because reading all of the text blocks the window. */
const maxCharacters = 100_000

/** What should stand in a span that was just pasted. Ordinary code comes back as it is. */
export function cleanPaste(document: string, span: Span): Cleaned {
  const pasted = document.slice(span.from, span.to)
  if (document.length > maxCharacters) return { text: pasted, changes: [] }
  if (!isTranscript(document, span)) return cleanCharacters(document, span)
  const { entries, prompts, bars, outputLines } = readTranscript(pasted)

  const inputs = entries.map(({ code }) => code).join('\n')
  const correct = (code: string): Cleaned => cleanCharacters(code, { from: 0, to: code.length })
  const worksheet = worksheetOf(
    entries.map((entry) => ({ ...entry, code: correct(entry.code).text })),
  )
  const removed = [
    `removed ${count(prompts, 'REPL prompt')}`,
    ...(bars > 0 ? [count(bars, 'continuation bar')] : []),
    ...(outputLines > 0 ? [`${count(outputLines, 'line')} of REPL output`] : []),
  ]
  return {
    text: worksheet.text + (pasted.endsWith('\n') ? '\n' : ''),
    changes: [listed(removed), ...worksheet.changes, ...correct(inputs).changes],
  }
}

/** A line starts with the prompt, outside any string or comment, and no value is called `scala`. */
function isTranscript(document: string, { from, to }: Span): boolean {
  if (!document.slice(from, to).includes('scala>')) return false
  const code = masked(document)
  if (/\b(?:val|var|def)\s+scala\b|(?<![.\w])scala\s*(?::|=>|<-)/.test(code)) return false
  let start = from
  for (const line of document.slice(from, to).split('\n')) {
    if (prompt.test(line)) return code.startsWith('scala>', start + line.indexOf('scala>'))
    start += line.length + 1
  }
  return false
}
