// What the typer adds to a call: `apply`, `new`, type arguments and arguments.
import type { InferredTypes, SugarOf } from '../../typechecker/facts/desugaring'
import type { Span } from '../../typechecker/snippet'
import type { Step } from '../explanation'
import { listed } from '../../shared/words'
import { brief, isPlain, writtenType } from './layout'
import type { Part, Rewrite } from './rewrite'
import type { MaskedSource } from './source'

const constant = /^(?:-?\d[\w.]*|"+|true|false|null|None|Nil)$/

export function applyRewrite(source: MaskedSource, fact: SugarOf<'apply'>): Rewrite | undefined {
  const span = source.around(fact.span, '(') ?? fact.span
  const following = source.masked.slice(span.to, source.next(span.to) + 2)
  if (!/^[ \t]*[({[]|^:\s/.test(following)) return undefined
  const inferred = following.includes('[') ? undefined : inferredTypes(fact, 'apply', span)
  const list = inferred?.list ?? ''
  return {
    span,
    layer: 'applied',
    weight: 'routine',
    write: (part) => `${part(span)}.apply${list}`,
    claim: `${brief(source.text(span))}.apply`,
    why: `\`${brief(source.text(span))}\` is a value, not a method, so the arguments go to its \`apply\` method.`,
    steps: inferred && [inferred.step],
  }
}

export function creationRewrite(
  source: MaskedSource,
  { span }: SugarOf<'creation'>,
): Rewrite | undefined {
  if (!'(['.includes(source.masked[span.to] ?? ' ')) return undefined
  return {
    span,
    layer: 'call',
    weight: 'routine',
    write: (part) => `new ${part(span)}`,
    why: `\`${brief(source.text(span))}\` is a class with no \`apply\` method, so the arguments go to its constructor.`,
  }
}

export function typeArgumentsRewrite(
  source: MaskedSource,
  fact: SugarOf<'typeArguments'>,
): Rewrite | undefined {
  const { span } = fact
  const inferred = inferredTypes(fact, source.text(span), span)
  if (!inferred || source.masked[source.next(span.to)] === '[') return undefined
  return {
    span,
    layer: 'name',
    weight: 'routine',
    write: (part) => part(span) + inferred.list,
    steps: [inferred.step],
  }
}

function inferredTypes(
  { parameters = [], types = [] }: Partial<InferredTypes>,
  name: string,
  span: Span,
): { list: string; step: Step } | undefined {
  const written = types.map(writtenType)
  if (types.length === 0 || written.includes(undefined)) return undefined
  const list = `[${written.join(', ')}]`
  const choices = written.map((type, index) =>
    parameters[index] ? `\`${type}\` for \`${parameters[index]}\`` : `\`${type}\``,
  )
  const why = `The compiler inferred ${listed(choices)}.`
  return { list, step: { claim: name + list, status: 'note', why, span, steps: [] } }
}

export function byNameRewrite(source: MaskedSource, fact: SugarOf<'byName'>): Rewrite {
  const span = source.around(fact.span, '{') ?? fact.span
  return {
    span,
    layer: 'passed',
    weight: 'notable',
    write: (part) => {
      const code = part(span)
      return code.startsWith('{') && source.inside(span, '{')
        ? `{ /* by name */${code.slice(1)}`
        : `/* by name */ ${code}`
    },
    claim: `() => ${brief(source.text(span))}`,
    why: `\`${fact.method}\` takes \`${fact.parameter}\` by name, so this is passed like a function and runs each time \`${fact.parameter}\` is used, if at all.`,
  }
}

/** Fills in defaults, and puts named arguments in their places. */
export function argumentsRewrite(
  source: MaskedSource,
  fact: SugarOf<'arguments'>,
): Rewrite | undefined {
  const span = source.lastParentheses(fact.span)
  const list = span && source.inside(span, '(')
  if (!span || !list) return undefined
  const names = fact.parameters.map(({ name }) => name)
  const given = source.commaSeparated(list).map((whole, index) => {
    const label = /^([\p{L}\p{N}_]+)\s*=(?![=>])/u.exec(source.maskedText(whole))
    const place = names.indexOf(label?.[1] ?? '')
    if (!label || place < 0) return { whole, value: whole, place: index, named: false }
    return {
      whole,
      value: source.between(whole.from + label[0].length, whole.to),
      place,
      named: true,
    }
  })
  const omitted = fact.parameters.filter(({ defaulted }) => defaulted)
  if (given.length + omitted.length !== names.length) return undefined
  if (omitted.length === 0 && !given.some(({ named }) => named)) return undefined

  const defaults = omitted.map(({ name, default: place }) => {
    const value = place && source.trimAndBalance(place)
    // Any other default may use names that mean something else, or nothing, at the call.
    const isConstant = value && constant.test(source.maskedText(value))
    return { name, value: value && source.text(value), isConstant }
  })
  const inOrder = [...given].sort((a, b) => a.place - b.place)
  const acting = given.filter(({ value }) => !isPlain(source.maskedText(value)))
  // Arguments are evaluated in the order in which they are written.
  const mayMove = acting.length === 0 || inOrder.every((each, index) => each === given[index])
  const write = (part: Part): string => {
    if (omitted.length === 0 && mayMove)
      return `(${inOrder.map(({ value }) => part(value)).join(', ')})`
    const known = defaults.filter(({ isConstant }) => isConstant)
    const others = defaults.filter(({ isConstant }) => !isConstant).map(({ name }) => name)
    const all = [
      ...given.map(({ whole }) => part(whole)),
      ...known.map(({ name, value }) => `${name} = ${value}`),
    ].join(', ')
    return others.length > 0
      ? `(${all && `${all} `}/* default for ${others.join(', ')} */)`
      : `(${all})`
  }
  const steps = [
    ...given
      .filter(({ named }) => named)
      .map(({ whole, value, place }) => ({
        claim: `${names[place]} = ${brief(source.text(value))}`,
        why: `This argument is named, so it goes to parameter ${place + 1} of \`${fact.method}\`, wherever it is written.`,
        span: whole,
      })),
    ...defaults.map(({ name, value }) => ({
      claim: `${name} = ${value ? brief(value) : '…'}`,
      why: `The call leaves out \`${name}\`, so the default that \`${fact.method}\` declares is computed for this call.`,
      span,
    })),
  ].map((step): Step => ({ ...step, status: 'note', steps: [] }))
  return { span, layer: 'call', weight: 'notable', write, steps }
}

export function discardRewrite(
  source: MaskedSource,
  { span, type }: SugarOf<'discard'>,
  isStatement: boolean,
): Rewrite {
  const value = writtenType(type)
  return {
    span,
    layer: 'result',
    weight: 'notable',
    // A brace that starts a statement would be read as an argument for the line above.
    write: (part) =>
      isStatement || source.around(span, '{') ? `${part(span)}; ()` : `{ ${part(span)}; () }`,
    claim: `{ ${brief(source.text(span))}; () }`,
    why: `\`Unit\` is expected here, so the compiler throws the ${value ? `\`${value}\`` : 'value'} away and gives \`()\`.`,
  }
}

export function procedureRewrite(source: MaskedSource, fact: SugarOf<'procedure'>): Rewrite {
  const body = source.around(fact.span, '{') ?? fact.span
  return {
    span: { from: source.previous(body.from) + 1, to: body.to },
    layer: 'applied',
    weight: 'notable',
    write: (part) => `: Unit = ${part(body)}`,
    claim: ': Unit = { … }',
    why: 'A method with no `=` before its body is a procedure, and its result type is `Unit`.',
  }
}
