import type { ForClause, SugarOf } from '../../typechecker/facts/desugaring'
import type { Span } from '../../typechecker/snippet'
import type { Step } from '../explanation'
import { asReceiver, block, brief, callWithLambda, freshNamesFor } from './layout'
import type { Part, Rewrite } from './rewrite'
import type { MaskedSource } from './source'

/** A generator, with the guards and definitions after it that have been folded into its value. */
interface Generator {
  pattern: string
  value: string
  /** The pattern may fail, so a lambda takes it as a `case`. */
  refutable: boolean
  span: Span
}

/** The calls that a `for` stands for, with a step for each clause. */
export function forRewrite(source: MaskedSource, fact: SugarOf<'for'>): Rewrite {
  const steps: Step[] = []
  translate(source, fact, (span) => source.text(span), steps)
  steps.sort((a, b) => (a.span?.from ?? 0) - (b.span?.from ?? 0))
  return {
    span: source.withSpareParentheses(fact.span),
    layer: 'call',
    weight: 'notable',
    write: (part) => translate(source, fact, part, []),
    steps,
  }
}

function translate(source: MaskedSource, fact: SugarOf<'for'>, part: Part, steps: Step[]): string {
  const freshName = freshNamesFor(source.text(fact.span))
  const patternOf = ({ pattern }: ForClause): string =>
    pattern ? source.text(source.trimAndBalance(pattern)).replace(/^(?:case|val)\s+/, '') : '_'
  const spanOf = ({ pattern, value }: ForClause): Span =>
    source.between((pattern ?? value).from, value.to)
  const note = (span: Span, claim: string, why: string): void => {
    steps.push({ claim, status: 'note', why, span, steps: [] })
  }

  /** Several statements lose their braces, since they go into those of a lambda. */
  function statements(span: Span): string {
    const whole = source.trimAndBalance(span)
    const inner = source.inside(whole, '{')
    const keepsBraces =
      !inner || /^$|^case\b|;|^(?:val|var|def|import)\b.*$/.test(source.maskedText(inner))
    return part(keepsBraces ? whole : inner)
  }

  function definition(clause: ForClause, pattern = patternOf(clause)): string {
    const span = source.trimAndBalance(clause.value)
    const startsLine = source
      .maskedText({ from: source.previous(span.from), to: span.from })
      .includes('\n')
    const value = part(span)
    const keyword = pattern.startsWith('given ') ? '' : 'val '
    return `${keyword}${pattern} = ${startsLine && value.includes('\n') ? block([value]) : value}`
  }

  function call(generator: Generator, method: string, lines: string[]): string {
    return callWithLambda(`${generator.value}.${method}`, parameterOf(generator), lines)
  }

  function start(clause: ForClause): Generator {
    const pattern = patternOf(clause)
    let value = asReceiver(part(source.ungrouped(source.trimAndBalance(clause.value))))
    if (clause.filters) {
      value += `.withFilter ${block([`case ${pattern} => true`, 'case _ => false'])}`
      note(
        spanOf(clause),
        `.withFilter { case ${brief(pattern)} => true; case _ => false }`,
        `The pattern \`${brief(pattern)}\` is tested first with \`withFilter\`, which skips what does not match.`,
      )
    }
    return { pattern, value, refutable: clause.filters, span: spanOf(clause) }
  }

  /** Each definition's value travels on in a tuple, beside the generator's own. */
  function withDefinitions(generator: Generator, definitions: ForClause[]): Generator {
    const patterns = [generator.pattern, ...definitions.map(patternOf)]
    const bound = patterns.map((pattern) => {
      const name = /^(\p{Ll}[\p{L}\p{N}_]*)\s*(?:$|[:@](?!:))/u.exec(pattern)?.[1]
      if (name) return { name, pattern }
      const whole = freshName()
      return { name: whole, pattern: pattern === '_' ? whole : `${whole} @ ${asReceiver(pattern)}` }
    })
    const tuple = `(${bound.map(({ name }) => name).join(', ')})`
    const lines = definitions.map((each, index) => definition(each, bound[index + 1]?.pattern))
    for (const each of definitions) {
      note(
        spanOf(each),
        `val ${brief(patternOf(each))} = ${brief(source.text(source.trimAndBalance(each.value)))}`,
        `A definition is computed in a \`map\` of its own, which passes on the tuple \`${tuple}\`.`,
      )
    }
    const first = { ...generator, pattern: bound[0]?.pattern ?? generator.pattern }
    const value = call(first, 'map', [...lines, tuple])
    return { ...generator, pattern: `(${patterns.join(', ')})`, value }
  }

  function after(generator: Generator, rest: ForClause[]): string {
    const [next] = rest
    if (next?.kind === 'guard') {
      const test = source.ungrouped(source.trimAndBalance(next.value))
      note(
        test,
        briefCall(generator, 'withFilter', brief(source.text(test))),
        'A guard becomes `withFilter`, which lets only some values through.',
      )
      return after(
        { ...generator, value: call(generator, 'withFilter', [part(test)]) },
        rest.slice(1),
      )
    }
    const definitions = leadingDefinitions(rest)
    const later = rest.slice(definitions.length)
    if (definitions.length > 0 && (fact.tuplesDefinitions || later[0]?.kind === 'guard')) {
      return after(withDefinitions(generator, definitions), later)
    }
    const method = !fact.yields ? 'foreach' : later.length > 0 ? 'flatMap' : 'map'
    note(generator.span, briefCall(generator, method, '…'), reasons[method])
    return call(generator, method, from(rest))
  }

  function from(clauses: ForClause[]): string[] {
    const [first, ...rest] = clauses
    if (!first) return [statements(fact.body)]
    if (first.kind !== 'definition') return [after(start(first), rest)]
    note(
      spanOf(first),
      `val ${brief(patternOf(first))} = ${brief(source.text(source.trimAndBalance(first.value)))}`,
      'This definition becomes an ordinary `val`.',
    )
    return [definition(first), ...from(rest)]
  }

  const lines = from(fact.clauses)
  return lines.length > 1 ? block(lines) : lines.join('')
}

const reasons = {
  foreach: 'Without `yield`, each generator becomes `foreach`, and the result is thrown away.',
  flatMap:
    'A generator with another after it becomes `flatMap`, so the rest must give a result that this `flatMap` accepts.',
  map: 'The last generator becomes `map`, with what follows `yield` as the result of its function.',
}

function leadingDefinitions(clauses: ForClause[]): ForClause[] {
  const end = clauses.findIndex(({ kind }) => kind !== 'definition')
  return end < 0 ? clauses : clauses.slice(0, end)
}

function briefCall(generator: Generator, method: string, body: string): string {
  const parameter = parameterOf(generator)
  const lambda = `${brief(parameter)} => ${body}`
  return parameter.startsWith('case ') ? `.${method} { ${lambda} }` : `.${method}(${lambda})`
}

function parameterOf({ pattern, refutable }: Generator): string {
  if (/^[\p{Ll}_][\p{L}\p{N}_]*$/u.test(pattern) && !/^(?:true|false|null)$/.test(pattern))
    return pattern
  const isTypedName = /^\p{Ll}[\p{L}\p{N}_]*\s*:(?![:+])/u.test(pattern)
  return isTypedName && !refutable ? `(${pattern})` : `case ${pattern}`
}
