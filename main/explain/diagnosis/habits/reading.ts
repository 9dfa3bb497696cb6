import type { ExplainedDiagnostic } from '../../explanation'
import { stopsParser } from '../../plain/kinds'
import type { Reading } from './habit'
import { is, type Token } from './tokens'

const ofMissingName = /^(?:unknown-|not-a-member|member-of-|generic-arithmetic|type-as-value)/

export function readingOf(
  tokens: Token[],
  diagnostics: ExplainedDiagnostic[],
  code: string,
  isScala3: boolean,
): Reading {
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const syntaxErrors = errors.filter(({ kind }) => stopsParser(kind))
  const missing = errors.filter(({ kind = '' }) => ofMissingName.test(kind))
  const missingAt = new Set(missing.map(({ span }) => span.to))
  const values = new Set(tokens.filter(definesValue).map(({ text }) => text))
  const lastAssigned = new Map(tokens.filter(isAssigned).map(({ text, from }) => [text, from]))
  return {
    isScala3,
    textOf: (first, last = first) => code.slice(first.from, last.to),
    rejects: ({ to }) => missingAt.has(to),
    lacksOn: ({ to }, ...types) =>
      missing.some(
        ({ span, message }) =>
          span.to === to && types.includes(/member of (\w+)/.exec(message)?.[1] ?? ''),
      ),
    hasMessageAt: ({ from }, kind) =>
      diagnostics.some((each) => each.kind === kind && each.span.from === from),
    failsIn: ({ from, to }, ...kinds) =>
      errors.some(
        ({ span, kind = '' }) =>
          (kinds.length === 0 || kinds.includes(kind)) &&
          ((from <= span.from && span.from < to) || (from < span.to && span.to <= to)),
      ),
    cannotParse: ({ from }, last) =>
      syntaxErrors.some(
        ({ span }) => from <= span.from && span.from <= (last.next?.from ?? code.length),
      ),
    hasValue: (name) => values.has(name),
    isVariable: (name) => tokens.some((each) => each.text === name && is(each.previous, 'var')),
    definesMethod: (name) => tokens.some((each) => each.text === name && is(each.previous, 'def')),
    mentions: (word) => tokens.some(({ text }) => text === word),
    assignsLater: ({ text, from }) => (lastAssigned.get(text) ?? 0) > from,
  }
}

function definesValue({ previous, next }: Token): boolean {
  return !is(previous, 'def', 'type') && is(next, ':', '=', '<-', '=>', 'in')
}

function isAssigned({ next }: Token): boolean {
  return is(next, '=', '+=', '-=', '*=', '/=', '++', '--')
}
