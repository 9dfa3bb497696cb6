// What must change together with a habit, for the program to do what it did in its own language.
import { replace } from '../../shared/edits'
import { putAfter } from '../diagnosis/habits/habit'
import { primitives } from '../diagnosis/habits/java-types'
import { closerOf, closingBrace, endsLine, is, lastInBlock } from '../diagnosis/habits/tokens'
import { partsIn, restOf, startsLine, type Token } from '../diagnosis/habits/tokens'
import type { ExplainedDiagnostic } from '../explanation'
import { sameMeaning, type Rewrite } from './rewrite'

/** `found` are the rewrites of this code, and `earlier` those that have made it. */
export function rewritesAround(
  found: Rewrite[],
  earlier: Rewrite[],
  diagnostics: ExplainedDiagnostic[],
  tokens: Token[],
): Rewrite[] {
  const causes = [...earlier, ...found].map(({ cause }) => cause)
  const has = (start: string): boolean => causes.some((cause) => cause.startsWith(start))
  const isFree = ({ to }: Token): boolean =>
    !found.some(({ edits }) => edits.some((edit) => edit.from <= to && to <= edit.to))
  const indented = [...earlier, ...found].find(({ cause }) => cause === 'scala-3-syntax')
  return [
    ...(has('java-') ? tokens.flatMap((token) => classOfStatics(token, tokens)) : []),
    ...(indented ? tokens.filter(isFree).flatMap((token) => braces(token, indented)) : []),
    ...(has('java-') || has('python-')
      ? diagnostics.flatMap((each) => leftOver(each, tokens))
      : []),
  ]
}

function classOfStatics(token: Token, tokens: Token[]): Rewrite[] {
  const name = is(token, 'class') ? token.next : undefined
  if (!name?.next || !closerOf(name.next, '{')) return []
  const hasStatics = partsIn(name.next, '').some((part) => part.some((each) => is(each, 'static')))
  const isMade = tokens.some((each) => is(each, 'new') && is(each.next, name.text))
  if (!hasStatics || isMade) return []
  const meaning = 'The members of an `object` belong to no instance, as static ones do.'
  return [
    { cause: 'statics', title: 'Make it an `object`', meaning, edits: [replace(token, 'object')] },
  ]
}

/** Scala 2 would take only the first of the indented lines, and say nothing. */
function braces(token: Token, { cause, title, meaning }: Rewrite): Rewrite[] {
  const first = endsLine(token) ? token.next : undefined
  const isHeading = is(token, ')') && is(token.partner?.previous, 'if', 'while', 'for')
  if (!first || !(isHeading || is(token, '=', 'else', 'try', 'finally', 'yield'))) return []
  if (first.indent <= token.indent || is(first, '{')) return []
  const end = lastInBlock(token)
  for (
    let at = first.partner ?? first;
    at.next && at.to < end.to;
    at = at.next.partner ?? at.next
  ) {
    const goesOn = is(at.next, 'else', 'catch', 'finally', 'yield', 'do', 'case', '.', ')', '}')
    if (startsLine(at.next) && at.next.indent === first.indent && !goesOn)
      return [{ cause, title, meaning, edits: [putAfter(token, ' {'), closingBrace(token)] }]
    if (is(at.next, ')', ']', '}')) break
  }
  return []
}

function leftOver({ kind, span, key }: ExplainedDiagnostic, tokens: Token[]): Rewrite[] {
  const token = tokens.find(({ to }) => to > span.from)
  if (!token?.next) return []
  const common = { cause: kind ?? '', diagnostic: key, meaning: sameMeaning }
  const type = token.text === 'str' ? 'String' : primitives.get(token.text)
  if (kind === 'unknown-type' && type) {
    // Python's `float` has the precision of a `Double`.
    const edits = [replace(token, type === 'Float' ? 'Double' : type)]
    return [{ ...common, title: "Use Scala's name for the type", edits }]
  }
  const last = restOf(token).at(-1)
  const endsMethod = isDirectlyInMethod(token) && (last?.next?.indent ?? -1) < token.indent
  if (kind !== 'return-needs-type' || !is(token, 'return') || !endsMethod) return []
  const edits = [replace({ from: token.from, to: token.next.from }, '')]
  return [{ ...common, title: 'Leave out `return`', edits }]
}

function isDirectlyInMethod(token: Token): boolean {
  let above = token.previous
  while (above && (above.indent >= token.indent || !startsLine(above))) above = above.previous
  return startsLine(token) && is(above, 'def')
}
