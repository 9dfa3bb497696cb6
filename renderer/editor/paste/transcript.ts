import { createInputReader, definedIn, isDefinition, type InputState } from './statements'

/** What was typed at one prompt. */
export interface Entry {
  code: string
  /** The names that the REPL gave to its values, such as `res0`. */
  results?: string[]
}

export interface Transcript {
  entries: Entry[]
  prompts: number
  bars: number
  /** How many lines the REPL itself wrote: banners, results, errors and printed text. */
  outputLines: number
}

export const prompt = /^([^\S\n]*)[\u200b\ufeff]*scala>(?:\s|$)/

const bar = /^\s*\|(?:\s|$)/
const banner =
  /^\s*(?:Welcome to (?:the )?Scala\b|Type in expressions\b|Type :help\b|(?:\S*[$%>] ?)?(?:scala3?|scala-cli|sbt|dotr)(?: +(?:-\S+|repl|console))*\s*$|\[(?:info|warn|success)\] ?|Starting scala interpreter)/
const result = /^(?:val )?(res\d+):/
const ownComment = /^\/\/(?! (?:defined|mutated|Entering|Exiting) )/
const complaint =
  /^(?:<(?:console|pastie)>:\d+: |-- .*(?:Error|Warning)|\s*\d+ \||\s*\^+\s*$|\s*(?:error|warning): |You typed two blank lines)/

/** Takes apart a session of the REPL of Scala 2.12, 2.13 or 3. */
export function readTranscript(text: string): Transcript {
  const lines = text.split('\n')
  const starts = lines.flatMap((line, index) => (prompt.test(line) ? [index] : []))
  const margin = prompt.exec(lines[starts[0] ?? 0] ?? '')?.[1]?.length ?? 0
  const outdented = lines.map((line) => outdent(line, margin))
  const transcript: Transcript = { entries: [], prompts: starts.length, bars: 0, outputLines: 0 }

  const preamble = outdented.slice(0, starts[0])
  const before = preamble.filter((line) => !banner.test(line))
  transcript.outputLines += preamble.length - before.length
  transcript.entries.push({ code: before.join('\n') })
  for (const [index, start] of starts.entries())
    readExchange(outdented.slice(start, starts[index + 1]), transcript)

  const entries = transcript.entries.map((entry) => ({ ...entry, code: trimmed(entry.code) }))
  return { ...transcript, entries: entries.filter(({ code }) => code !== '') }
}

/** Reads the lines from one prompt up to the next. */
function readExchange([first = '', ...rest]: string[], transcript: Transcript): void {
  const typed = first.replace(prompt, '')
  const isCommand = /^\s*:[a-z]/.test(typed)
  const isPaste = /^\s*:pa(?:s|st|ste)?(?:\s+-\w+)*\s*$/.test(typed)
  const { code, output, bars } = isPaste
    ? pasteMode(rest)
    : isCommand
      ? { code: /^\s*:q/.test(typed) ? '' : `// ${typed.trim()}`, output: rest, bars: 0 }
      : continued(typed, rest)

  const end = startOfCode(output, code)
  const written = output.slice(0, end).filter((line) => line.trim() !== '')
  transcript.bars += bars
  transcript.outputLines += written.length
  const abandoned = written.some((line) => line.startsWith('You typed two blank lines'))
  const results = written.flatMap((line) => result.exec(line)?.[1] ?? [])
  if (!abandoned) transcript.entries.push({ code, results })
  transcript.entries.push({ code: output.slice(end).join('\n') })
}

interface Exchange {
  code: string
  output: string[]
  bars: number
}

function continued(typed: string, lines: string[]): Exchange {
  const input = [typed]
  const stateAfter = createInputReader()
  let state = stateAfter(typed)
  let bars = 0
  for (const line of lines) {
    const hasBar = startsWithBar(line, input, state)
    if (hasBar) bars++
    else if (bars > 0 || !continuesBare(line, input, state)) break
    const code = hasBar ? line.replace(bar, '') : line
    input.push(code)
    state = stateAfter(code)
  }
  return { code: input.join('\n'), output: lines.slice(input.length - 1), bars }
}

/** A web page may have moved the bar from under the prompt. Then it could be a margin, or output. */
function startsWithBar(line: string, input: string[], state: InputState): boolean {
  if (!bar.test(line)) return false
  if (line.indexOf('|') === 'scala'.length) return true
  return state === 'unfinished' || (state === 'finished' && input.length > 1)
}

/** A terminal may show no bars in lines that were pasted into it. */
function continuesBare(line: string, input: string[], state: InputState): boolean {
  if (complaint.test(line) || result.test(line)) return false
  // In Scala 3, an indented body has no closing bracket.
  const inBody = input.length > 1 && /^\s/.test(input.at(-1) ?? '') && /^\s+\S/.test(line)
  return state !== 'finished' || inBody
}

function pasteMode(lines: string[]): Exchange {
  const entering = lines.findIndex((line) => /^\/\/ Entering paste mode/.test(line))
  const exiting = lines.findIndex((line) => /^(?:\s*\|\s*)?\/\/ Exiting paste mode/.test(line))
  const end = exiting < 0 ? lines.length : exiting
  const body = lines.slice(entering + 1, end)
  const barred = body.every((line) => /^\s*(?:\||$)/.test(line))
  return {
    code: body.map((line) => (barred ? line.replace(bar, '') : line)).join('\n'),
    output: [...lines.slice(0, entering + 1), ...lines.slice(end)].filter(
      (line, index, all) =>
        // A blank line follows the note on leaving, and does not end the output.
        line.trim() !== '' || !all[index - 1]?.includes('// Exiting paste mode'),
    ),
    bars: barred ? body.filter((line) => line.includes('|')).length : 0,
  }
}

/** Ordinary code may follow the output, after a blank line. A result looks like code too. */
function startOfCode(output: string[], input: string): number {
  const echoed = definedIn(input.trim())
  const isOwn = (line: string): boolean =>
    ownComment.test(line) ||
    (isDefinition(line) &&
      !result.test(line) &&
      !input.includes(line.trim()) &&
      !definedIn(line).some((name) => echoed.includes(name)))
  let paragraph: number | undefined
  for (const [index, line] of output.entries()) {
    if (line.trim() === '') paragraph = index + 1
    else if (paragraph !== undefined && isOwn(line)) return paragraph
  }
  return output.length
}

function outdent(line: string, margin: number): string {
  return line.slice(Math.min(margin, line.length - line.trimStart().length))
}

function trimmed(code: string): string {
  const lines = code.trimEnd().split('\n')
  const body = lines.slice(
    Math.max(
      0,
      lines.findIndex((line) => line.trim() !== ''),
    ),
  )
  const margin = Math.max(0, body[0]?.search(/\S/) ?? 0)
  // The lines of a string keep their text.
  const movable = !code.includes('"""')
  return body
    .map((line, index) => (movable || index === 0 ? outdent(line, margin) : line))
    .join('\n')
}
