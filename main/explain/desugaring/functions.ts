// Functions that the learner did not write out, and what the compiler turns functions into.
import { contains } from '../../shared/spans'
import type { SugarOf } from '../../typechecker/facts/desugaring'
import type { Span } from '../../typechecker/snippet'
import { brief, freshNamesFor, writtenType } from './layout'
import type { Rewrite } from './rewrite'
import { type MaskedSource } from './source'

/** Takes all lambdas of a statement at once, so that nested ones get different parameter names. */
export function placeholderRewrites(
  source: MaskedSource,
  facts: SugarOf<'placeholders'>[],
): Rewrite[] {
  const named: { span: Span; names: string[] }[] = []
  const outermostFirst = [...facts].sort(
    (a, b) => b.span.to - b.span.from - (a.span.to - a.span.from),
  )
  return outermostFirst.flatMap(({ span, holes }) => {
    const outer = named.filter((each) => contains(each.span, span)).flatMap(({ names }) => names)
    const freshName = freshNamesFor([source.text(span), ...outer].join(' '))
    const parameters = holes.map((offset) => ({
      name: freshName(),
      ...holeAt(source, offset, span),
    }))
    named.push({ span, names: parameters.map(({ name }) => name) })
    const list = parameters.map(({ name, type }) => (type ? `${name}: ${type}` : name)).join(', ')
    const head = /[,:]/.test(list) ? `(${list})` : list
    const body = parameters.reduceRight(
      (text, each) =>
        text.slice(0, each.span.from - span.from) +
        each.name +
        text.slice(each.span.to - span.from),
      source.text(span),
    )
    const subject = holes.length > 1 ? 'Each `_` is the next parameter' : 'The `_` is the parameter'
    const lambda: Rewrite = {
      span,
      layer: 'lambda',
      weight: 'notable',
      write: (part) => standingAt(source, span, `${head} => ${part(span)}`),
      claim: `${head} => ${brief(body, 40)}`,
      why: `${subject} of a function whose body is just \`${brief(source.text(span), 40)}\`.`,
    }
    const uses = parameters.map(({ name, span }): Rewrite => ({
      span,
      layer: 'name',
      weight: 'notable',
      write: () => name,
    }))
    return [lambda, ...uses]
  })
}

/** `_`, `_: Int` or `(_: Int)`. */
function holeAt(source: MaskedSource, from: number, lambda: Span): { span: Span; type?: string } {
  const colon = source.next(from + 1)
  if (!/^:[\s\p{L}(]/u.test(source.masked.slice(colon, colon + 2))) {
    return { span: { from, to: from + 1 } }
  }
  const rest = { from: colon + 1, to: lambda.to }
  const end = Math.min(lambda.to, ...[...',)}'].flatMap((mark) => source.outerOffsets(rest, mark)))
  const type = source.between(colon + 1, end)
  const span = { from, to: type.to }
  const group = source.around(span, '(')
  const isArgument = group && /[\p{L}\p{N}_)\]]/u.test(source.masked[group.from - 1] ?? '')
  return {
    span: group && !isArgument && contains(lambda, group) ? group : span,
    type: source.text(type),
  }
}

export function etaRewrite(source: MaskedSource, fact: SugarOf<'eta'>): Rewrite {
  const { from } = fact.span
  const underscore = /^[ \t]*_(?![\p{L}\p{N}])/u.exec(
    source.masked.slice(fact.span.to, fact.span.to + 8),
  )
  const span = { from, to: fact.span.to + (underscore?.[0].length ?? 0) }
  const method = /[\s)]_$/.test(source.maskedText(span)) ? source.between(from, span.to - 1) : span
  const freshName = freshNamesFor(source.text(span))
  const lists = fact.lists.map((list) =>
    list.map(({ name, type }) => ({ name: freshName(name), type: writtenType(type) })),
  )
  const heads = lists.map(
    (list) =>
      `(${list.map(({ name, type }) => (type ? `${name}: ${type}` : name)).join(', ')}) => `,
  )
  const calls = lists.map((list) => `(${list.map(({ name }) => name).join(', ')})`)
  const lambda = (callee: string): string => heads.join('') + callee + calls.join('')
  const name = fact.method === '<init>' ? brief(source.text(method)) : fact.method
  const reason = `\`${name}\` is a method, not a value, so the compiler wraps it in a function (eta-expansion)`
  return {
    span,
    layer: 'lambda',
    weight: 'notable',
    // Inside a lambda, what is computed once would be computed at each call.
    write: (part) =>
      fact.evaluatesFirst ? part(span) : standingAt(source, span, lambda(part(method))),
    claim: lambda(brief(source.text(method))),
    why: fact.evaluatesFirst
      ? `${reason}, after computing its receiver and the given arguments once.`
      : `${reason}.`,
  }
}

/** Adds parentheses where the lambda's body would otherwise include the code after it. */
function standingAt(source: MaskedSource, span: Span, lambda: string): string {
  const before = source.masked.slice(Math.max(0, source.previous(span.from)), span.from)
  const after = source.masked.slice(span.to, source.next(span.to) + 1)
  // After an infix method, the parentheses come with the call.
  const isOperand = /^[^(,={;>\s][ \t]*$/.test(before)
  return isOperand || /^\s*$|^\s*[,)};]|\n/.test(after) ? lambda : `(${lambda})`
}

export function samRewrite({ span, type, method }: SugarOf<'sam'>): Rewrite | undefined {
  const target = writtenType(type)
  if (!target) return undefined
  return {
    span,
    layer: 'converted',
    weight: 'notable',
    write: (part) => {
      const code = part(span)
      return `${/^(?:case\b|.*=>\s*\n)/.test(code) ? `{ ${code} }` : `(${code})`}: ${target}`
    },
    why: `\`${target}\` has one abstract method, \`${method}\`, so this function becomes an instance with that method.`,
  }
}

export function untuplingRewrite(source: MaskedSource, { span }: SugarOf<'untupling'>): Rewrite {
  return {
    span,
    layer: 'untupled',
    weight: 'notable',
    write: (part) => (source.around(span, '{') ? `case ${part(span)}` : `{ case ${part(span)} }`),
    claim: '{ case (…, …) => … }',
    why: 'A function of one tuple is expected, so the compiler takes the tuple apart into these parameters.',
  }
}
