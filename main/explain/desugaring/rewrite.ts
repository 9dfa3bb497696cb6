import { contains } from '../../shared/spans'
import type { Span } from '../../typechecker/snippet'
import type { Step } from '../explanation'
import { brief, indentLaterLines } from './layout'
import { type MaskedSource } from './source'

/** Gives the code for a part of the learner's text. */
export type Part = (span: Span) => string

/** Rewrites with the same span are nested in this order, outermost first. */
const layers = [
  'applied',
  'passed',
  'converted',
  'untupled',
  'lambda',
  'result',
  'call',
  'name',
] as const

/** One shorthand, and how to write it out. */
export interface Rewrite {
  span: Span
  layer: (typeof layers)[number]
  /** `routine` is sugar that nearly every line has, and `arithmetic` the most familiar of that. */
  weight: 'notable' | 'routine' | 'arithmetic'
  /** May ask for its own span, and then gets what the inner layers make of it. */
  write(part: Part): string
  /** The sentence of its step. If it is unset, the rewrite has no step of its own. */
  why?: string
  /** Default: what `write` makes of the learner's own, shortened text. */
  claim?: string
  steps?: Step[]
}

/** Stands for a line break within a string while lines are being moved. */
const keptBreak = '\u0000'

/** The text of `whole` with the rewrites made, and a step for each that took effect. */
export function rewritten(
  source: MaskedSource,
  whole: Span,
  rewrites: Rewrite[],
): { code: string; steps: Step[] } {
  const ordered = [...rewrites].sort(
    (a, b) =>
      a.span.from - b.span.from ||
      b.span.to - a.span.to ||
      layers.indexOf(a.layer) - layers.indexOf(b.layer),
  )
  const used = new Set<Rewrite>()

  /** Later lines are indented relative to the line on which the span starts. */
  function write(span: Span, first: number): string {
    const margin = source.indentation(span.from)
    let code = ''
    let done = span.from
    for (const [index, rewrite] of ordered.entries()) {
      if (index < first || rewrite.span.from < done || !contains(span, rewrite.span)) continue
      used.add(rewrite)
      code += copied(source, { from: done, to: rewrite.span.from }, margin)
      const inner = rewrite.write((part) => write(part, index + 1))
      code += indentLaterLines(inner, Math.max(0, source.indentation(rewrite.span.from) - margin))
      done = rewrite.span.to
    }
    return code + copied(source, { from: done, to: span.to }, margin)
  }

  const code = write(whole, 0).replaceAll(keptBreak, '\n')
  const steps = ordered.filter((each) => used.has(each)).flatMap((each) => stepsOf(source, each))
  return { code, steps }
}

function copied(source: MaskedSource, span: Span, margin: number): string {
  return source
    .text(span)
    .replace(/\r?\n([ \t]*)/g, (_, indent: string, offset: number) =>
      source.isInLiteral(span.from + offset)
        ? keptBreak + indent
        : `\n${' '.repeat(Math.max(0, indent.length - margin))}`,
    )
}

function stepsOf(source: MaskedSource, rewrite: Rewrite): Step[] {
  const { span, why, claim, steps = [] } = rewrite
  if (!why) return steps
  const shown = claim ?? rewrite.write((part) => brief(source.text(part)))
  return [{ claim: shown, status: 'note', why, span, steps }]
}
