// Extracts the compiler's messages from text pasted from a terminal, a build tool or an editor.
import { stripVTControlCharacters } from 'node:util'
import type { PrintedMessage } from '../../explain/plain/printed'

export interface PastedMessage extends PrintedMessage {
  /** It came with a file's name, a caret or the like, so it is surely no ordinary query. */
  framed: boolean
}

/** Colour codes whose escape character was lost or spelled out on the way. */
const strayColour = /(?:\^\[|\\e|\\033|\\u001b|\\x1b|[␛←\uFFFD])?\[\d{1,2}(?:;\d{1,3}){0,4}m/gi
const timestamp = /^\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d[\d.,]*Z?\]? /
const toolPrefix = /^\s*(?:\[(?:error|warn|warning|info|e|w)\] ?)+/i

const scala3Heading = /^\s*-- (?:\[E(\d+)\] )?[\w ]{0,40}?(Error|Warning)\b/
const place = /^.{0,300}?(?:\.(?:scala|sc|sbt)|<console>):(?:\[?\d+[:,]?\d*\]?):?(?: |$)/
const label = /^\s*(?:On line \d+: )?(error|warning):(?:\(\d+, ?\d+\))? ?/i
const margin = /^\s*(\d*) ?\|/
const caret = /^\s*\^+\s*$/
const chatter =
  /^\s*(?:(?:\d+|one|two|three|four) (?:errors?|warnings?)(?: found)?$|longer explanation available|\(.*\) Compilation failed|Total time|[Cc]ompiling \d|scala> |-{5,}$)/

interface Block {
  severity: PastedMessage['severity']
  number?: number
  headed: boolean
  lines: string[]
}

/** Errors come first. Text that has no sign of being a message is returned as one, unframed. */
export function readPasted(pasted: string): PastedMessage[] {
  const blocks: Block[] = [{ severity: 'error', headed: false, lines: [] }]
  const cleaned = stripVTControlCharacters(pasted)
    .replace(strayColour, '')
    .replace(/\u00a0/g, ' ')
  for (const printed of cleaned.split(/\r\n?|\n/)) {
    const stamped = printed.replace(timestamp, '')
    const line = stamped.replace(toolPrefix, '').trimEnd()
    const [heading, number, level] = scala3Heading.exec(line) ?? []
    const placed = line.replace(place, '')
    const [labelled, stated] = label.exec(placed) ?? []
    if (heading || labelled || placed !== line) {
      const warns = /warn/i.test(level ?? stated ?? toolPrefix.exec(stamped)?.[0] ?? '')
      blocks.push({
        severity: warns ? 'warning' : 'error',
        number: number ? Number(number) : undefined,
        headed: true,
        lines: heading ? [] : [placed.replace(label, '')],
      })
    } else if (!chatter.test(line.replace(margin, ''))) blocks.at(-1)?.lines.push(line)
  }
  const messages = blocks.map(messageIn).filter(({ text }) => text)
  // What stands before the first heading is a build's log.
  const headed = messages.filter(({ framed }) => framed)
  return (headed.length > 0 ? headed : messages).sort(
    (a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning'),
  )
}

function messageIn({ severity, number, headed, lines }: Block): PastedMessage {
  const bare = lines.map((line) => line.replace(margin, ''))
  const at = bare.findIndex((line) => caret.test(line))
  const numbered = lines.map((line) => Boolean(margin.exec(line)?.[1]))
  // Scala 3 prints code, caret, words. Scala 2 prints words, code, caret.
  const hasMargin = lines.some((line) => margin.test(line))
  const words = hasMargin
    ? bare.filter(
        (line, index) => margin.test(lines[index] ?? '') && !numbered[index] && !caret.test(line),
      )
    : at > 1
      ? bare.slice(0, at - 1)
      : bare.slice(at + 1)
  const codeAt = hasMargin ? numbered.indexOf(true) : at - 1
  return {
    severity,
    number,
    text: asPrinted(
      words
        .map((line) => line.trim())
        .join('\n')
        .trim(),
    ),
    code: bare[codeAt] ?? '',
    column: at === codeAt + 1 ? Math.max(0, bare[at]?.indexOf('^') ?? 0) : 0,
    framed: headed || at >= 0,
  }
}

/**
 * Restores the line breaks of a type mismatch. Pasting often loses them, and recognition needs
 * them.
 */
function asPrinted(text: string): string {
  const spaced = text.replace(/[ \t]+/g, ' ')
  if (/^Found:/.test(spaced)) return spaced.replace(/\sRequired:/, '\nRequired:')
  return spaced
    .replace(/^found ?:/, 'type mismatch; found :')
    .replace(
      /^(type mismatch|polymorphic [a-z ]+)[;,:]?\sfound ?:/i,
      (_, start: string) => `${start.toLowerCase()};\n found :`,
    )
    .replace(/,?\srequired ?:/, '\n required:')
}
