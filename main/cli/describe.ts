// Diagnostics and explanations, as text for a terminal.
import type { CompilerDiagnostic, Diagnostic, Explanation, Step } from '../api/types'
import { locator } from '../shared/lines'
import { describeCrash } from './describe-crash'
import { describeFix } from './describe-fixes'
import { indent } from './text'

type Described = CompilerDiagnostic &
  Partial<Pick<Diagnostic, 'plain' | 'origin' | 'lessons' | 'fixes' | 'crash' | 'soundSign'>>
type Place = Pick<CompilerDiagnostic, 'line' | 'column' | 'span'>

/** How much of a long line is shown, around the place that matters. */
const shownColumns = 160
const marks: Record<Step['status'], string> = { holds: '✓', fails: '✗', note: '•' }

/** Starts with `file:line:column:`, which editors and terminals turn into a link. */
export function describeDiagnostic(file: string, code: string, diagnostic: Described): string {
  const { severity, line, column, message, plain, origin, lessons = [], fixes = [] } = diagnostic
  const [headline, ...details] = message.trimEnd().split('\n')
  const body = [
    ...details,
    excerpt(code, diagnostic),
    ...(plain ? [plain] : []),
    ...(origin ? [describeOrigin(code, origin)] : []),
    ...fixes.map((fix) => describeFix(code, fix)),
    ...describeCrash(diagnostic),
    ...(lessons.length > 0 ? [`Lessons: ${lessons.join(', ')}`] : []),
  ]
  return `${file}:${line}:${column}: ${severity}: ${headline}\n${indent(body.join('\n'))}`
}

/** Puts all routine explanations together on one line. */
export function describeExplanations(file: string, explanations: Explanation[]): string[] {
  const routine = new Set(explanations.filter((each) => each.routine).map(({ root }) => root.claim))
  return [
    ...explanations.filter((each) => !each.routine).map((each) => describeExplanation(file, each)),
    ...(routine.size > 0
      ? [`${file}: routine library implicits (--json has their steps): ${[...routine].join('; ')}`]
      : []),
  ]
}

export function describeExplanation(file: string, { topic, line, root }: Explanation): string {
  return `${file}:${line}: ${topic}\n${indent(treeLines(root).join('\n'))}`
}

export function describeUnexplained(file: string, topics: string[]): string {
  return `${file}: the tutor failed to explain: ${topics.join(', ')}. That is a fault in the tutor. The compiler's answer is still right.`
}

/** Only the rewritten code, under one heading: nearly every line has some. `--json` has the steps. */
export function describeDesugaring(file: string, explanations: Explanation[]): string {
  const width = String(explanations.at(-1)?.line).length
  const rows = explanations.flatMap(({ line, root }) =>
    root.claim
      .split('\n')
      .map((text, row) => `${String(row === 0 ? line : '').padStart(width)} | ${text}`.trimEnd()),
  )
  return `${file}: how the compiler read it\n${indent(rows.join('\n'))}`
}

function describeOrigin(code: string, { span, why }: NonNullable<Diagnostic['origin']>): string {
  return `${excerpt(code, { span, ...locator(code)(span.from) }, '-')} ${why}`
}

/** A line of the code, and under it a mark. `stroke` draws all of a mark that is not the error's. */
function excerpt(code: string, { line, column, span }: Place, stroke?: string): string {
  const whole = Array.from(code.split('\n', line)[line - 1] ?? '')
  const skipped = whole.length > shownColumns ? Math.max(0, column - shownColumns / 2) : 0
  const shown = whole.slice(skipped, skipped + shownColumns)
  const lineStart = code.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, 0)
  let offset = lineStart + whole.slice(0, skipped).join('').length
  const point = column - 1 - skipped
  const underline = [...shown, ''].map((character, index) => {
    const inSpan = offset >= span.from && offset < span.to && character !== ''
    offset += character.length
    if (index === point) return stroke ?? '^'
    return character === '\t' ? '\t' : (inSpan ? (stroke ?? '~') : ' ').repeat(widthOf(character))
  })
  const gutter = String(line)
  return `${gutter} | ${shown.join('')}\n${' '.repeat(gutter.length)} | ${underline.join('').trimEnd()}`
}

/** The character's width, in a terminal's cells. */
function widthOf(character: string): number {
  if (/[\p{Mn}\p{Me}\u200b-\u200d]/u.test(character)) return 0
  const wide = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/u
  return wide.test(character) ? 2 : 1
}

export function treeLines({ claim, status, why, steps }: Step): string[] {
  const children = steps.flatMap((step, index) => {
    const [branch, trunk] = index === steps.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  ']
    return treeLines(step).map((text, row) => (row === 0 ? branch : trunk) + text)
  })
  return [`${marks[status]} ${claim}`, `${steps.length > 0 ? '│' : ' '} ${why}`, ...children]
}
