// Shows each statement with its shorthands written out, as the compiler reads it.
import { lineOf } from '../../shared/lines'
import { contains, isSameSpan, overlaps } from '../../shared/spans'
import type { Sugar } from '../../typechecker/facts/desugaring'
import type { Compilation } from '../../typechecker/results'
import type { Span } from '../../typechecker/snippet'
import type { Explanation, Step } from '../explanation'
import { rewritten } from './rewrite'
import { rewritesOf } from './selection'
import { MaskedSource } from './source'

/** In characters. The parts of a longer statement are shown one by one. */
const longestStatement = 1500
const mostExplanations = 150

export function explainDesugaring(
  { facts, diagnostics }: Compilation,
  code: string,
): Explanation[] {
  const source = new MaskedSource(code)
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const sugar = (facts.desugaring ?? [])
    .filter(({ span }) => !source.isInLiteral(span.from))
    .filter((fact) => !isFallback(source, fact, errors))
    .map((fact) => ({ ...fact, span: wholeSpan(source, fact) }))

  function explainStatement({ span, inner, sugar }: Statement): Explanation[] {
    const isOwn = (place: Span): boolean => !inner.some((each) => contains(each.span, place))
    const rewrites = span.to - span.from > longestStatement ? [] : rewritesOf(source, sugar)
    if (!rewrites.some((each) => isOwn(each.span))) return inner.flatMap(explainStatement)
    const isBroken = errors.some((error) => overlaps(error.span, span))
    // While something is wrong, the routine sugar of other lines is only in the way.
    const isNotable = rewrites.some(({ weight }) => weight === 'notable')
    if (errors.length > 0 && !isBroken && !isNotable) return []
    const { code: claim, steps } = rewritten(source, span, rewrites)
    const why = isBroken
      ? 'The compiler finds the error in this longer form, and may have stopped before filling in the rest.'
      : 'The same code, with its shorthands written out.'
    const line = lineOf(code, span.from)
    const root: Step = { claim, status: 'note', why, span, steps: withoutRepeats(steps) }
    return [{ topic: 'desugaring', line, span, root, routine: !isNotable && !isBroken }]
  }

  return statementsOf(sugar).flatMap(explainStatement).slice(0, mostExplanations)
}

/** With an error in a call's arguments, the compiler fills its type arguments with anything. */
function isFallback(source: MaskedSource, fact: Sugar, errors: { span: Span }[]): boolean {
  if (fact.kind !== 'typeArguments' || !fact.types.some((type) => /^(?:Nothing|Any)$/.test(type))) {
    return false
  }
  const list = source.between(fact.span.to, source.next(fact.span.to) + 1)
  return errors.some(({ span }) => contains(list, span))
}

function wholeSpan(source: MaskedSource, { kind, span }: Sugar): Span {
  const { from, to } = source.trimAndBalance(span)
  if (kind !== 'statement') return { from, to }
  // Scala 2.13 starts a definition with a pattern after its keyword.
  const keyword = /\b(?:lazy +)?va[lr] +$/.exec(source.masked.slice(Math.max(0, from - 16), from))
  return { from: from - (keyword?.[0].length ?? 0), to }
}

interface Statement {
  span: Span
  inner: Statement[]
  /** Every fact within it. */
  sugar: Sugar[]
}

function statementsOf(facts: Sugar[]): Statement[] {
  const isStatement = ({ kind }: Sugar): number => Number(kind === 'statement')
  const ordered = [...facts].sort(
    (a, b) => a.span.from - b.span.from || b.span.to - a.span.to || isStatement(b) - isStatement(a),
  )
  const outermost: Statement[] = []
  let open: Statement[] = []
  for (const fact of ordered) {
    open = open.filter(({ span }) => span.to > fact.span.from)
    const around = open.filter(({ span }) => contains(span, fact.span))
    const parent = around.at(-1)
    around.forEach(({ sugar }) => sugar.push(fact))
    if (fact.kind === 'statement' && !(parent && isSameSpan(parent.span, fact.span))) {
      const statement = { span: fact.span, inner: [], sugar: [fact] }
      ;(parent?.inner ?? outermost).push(statement)
      open.push(statement)
    }
  }
  return outermost
}

function withoutRepeats(steps: Step[]): Step[] {
  return steps.filter(
    (step, index) =>
      index === steps.findIndex(({ claim, why }) => claim === step.claim && why === step.why),
  )
}
