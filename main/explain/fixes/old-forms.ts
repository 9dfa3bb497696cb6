// Forms of Scala 2 that a compiler names in its message.
import { replace, type Edit } from '../../shared/edits'
import { putAfter } from '../diagnosis/habits/habit'
import { closerOf, is, partsIn, restOf, spanOf, type Token } from '../diagnosis/habits/tokens'
import type { ExplainedDiagnostic } from '../explanation'
import { sameMeaning, type Rewrite } from './rewrite'

interface Marked {
  /** From the message's first token to the end of its last line. */
  tokens: Token[]
  code: string
  isScala3: boolean
}

type Rewriter = (marked: Marked) => Edit[] | undefined

const symbol: Rewriter = ({ tokens: [first] }) => {
  const last = is(first, "'") ? first?.next : first
  return first && last && [replace(spanOf(first, last), `Symbol("${last.text.replace("'", '')}")`)]
}

const splat: Rewriter = ({ tokens, code }) => {
  const last = tokens.find(({ to }) => code.endsWith('_*', to))
  const colon = is(last, '*') ? last?.previous?.previous : last?.previous
  if (!last || !colon?.previous || !is(colon, ':', '@')) return undefined
  return [replace({ from: colon.previous.to, to: last.to }, '*')]
}

const underscore: Rewriter = ({ tokens }) => {
  const mark = tokens.find((each) => is(each, '_'))
  return mark?.previous && [replace({ from: mark.previous.to, to: mark.to }, '')]
}

const emptyList: Rewriter = ({ tokens }) => tokens[0] && [putAfter(tokens[0], '()')]

const lambdaParameter: Rewriter = ({ tokens: [first] }) => {
  let name = first
  while (name && !is(name.next, ':')) name = name.previous
  const last = restOf(name).find(({ next }) => is(next, '=>'))
  return name && last && [replace({ from: name.from, to: name.from }, '('), putAfter(last, ')')]
}

/** `List[T] forSome { type T <: A }` is `List[? <: A]`. */
const existential: Rewriter = ({ tokens, code }) => {
  const word = tokens.find((each) => is(each, 'forSome'))
  const closer = closerOf(word?.next, '{')
  const end = word?.previous
  if (!word?.next || !closer || !end?.partner) return undefined
  const edits = [replace({ from: end.to, to: closer.to }, '')]
  for (const [, name, ...bounds] of partsIn(word.next, ';')) {
    const bound = code.slice(name?.to, (bounds.at(-1) ?? name)?.to)
    const uses: Token[] = []
    for (let at: Token | undefined = end.partner.next; at && at !== end; at = at.next)
      if (at.text === name?.text) uses.push(at)
    // Two wildcards would no longer be the same type.
    if (uses.length !== 1) return undefined
    edits.push(...uses.map((use) => replace(use, `?${bound}`)))
  }
  return edits
}

const viewBound: Rewriter = ({ tokens, code, isScala3 }) => {
  const sign = tokens.find((each) => is(each, '<%'))
  const name = sign?.previous
  let last = sign?.next
  while (last?.next && !is(last.next, ',', ']')) last = last.next.partner ?? last.next
  let end = restOf(last?.next).at(-1)?.next ?? last?.next
  if (!sign?.next || !name || !last || !end) return undefined
  while (end.next?.partner && is(end.next, '(')) end = end.next.partner
  const target = code.slice(sign.next.from, last.to)
  const list = `(implicit convert${name.text}: ${name.text} => ${target})`
  const conversion = isScala3 ? `(using Conversion[${name.text}, ${target}])` : list
  return [replace({ from: name.to, to: last.to }, ''), putAfter(end, conversion)]
}

const respell =
  (old: string, fresh: string): Rewriter =>
  ({ tokens }) => {
    const word = tokens.find((each) => is(each, old))
    return word && [replace(word, fresh)]
  }

/** By the kind of the message. */
// prettier-ignore
const forms: Record<string, [Rewriter, title: string, meaning?: string]> = {
  'forsome-dropped': [existential, 'Write a wildcard in place of `forSome`'],
  'lambda-parameter-parentheses': [lambdaParameter, 'Put the parameter in parentheses'],
  'missing-parentheses': [emptyList, 'Call it with `()`', 'The method is called here, with the empty parameter list that it declares.'],
  'needless-underscore': [underscore, 'Leave out the `_`', 'The method becomes a function without it.'],
  'old-splat': [splat, 'Write `*` after the sequence'],
  'old-wildcard': [respell('_', '?'), 'Write the wildcard as `?`'],
  'old-with-type': [respell('with', '&'), 'Write `&` in place of `with`'],
  'symbol-literal': [symbol, 'Write it with `Symbol(…)`'],
  'view-bound': [viewBound, 'Ask for the conversion in a parameter', 'Each caller must have such a conversion in scope.'],
}

export function rewriteOldForm(
  { kind = '', key, span }: ExplainedDiagnostic,
  all: Token[],
  code: string,
  isScala3: boolean,
): Rewrite | undefined {
  const [rewriter, title = '', meaning = sameMeaning] = forms[kind] ?? []
  if (!rewriter) return undefined
  const lineEnd = `${code}\n`.indexOf('\n', span.to)
  // A missing `()` belongs after all that is marked.
  const start = kind === 'missing-parentheses' ? span.to - 1 : span.from
  const tokens = all.filter(({ from, to }) => to > start && from < lineEnd)
  const edits = rewriter({ tokens, code, isScala3 })
  return edits && { cause: kind, diagnostic: key, title, meaning, edits }
}
