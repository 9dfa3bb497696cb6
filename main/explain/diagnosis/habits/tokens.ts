// The tokens of code that the parser has failed on, linked so that a habit can be read off them.
import type { Edit } from '../../../shared/edits'
import { readToken, type LexerState, type TokenKind } from '../../../shared/lexer'
import type { Span } from '../../../shared/spans'

/** Spaces and comments are left out. A whole string is one token. */
export interface Token extends Span {
  kind: TokenKind
  text: string
  /** The offset at which its line starts, and how far that line is indented. */
  lineStart: number
  indent: number
  previous?: Token
  next?: Token
  /** The bracket that closes or opens this one. */
  partner?: Token
}

const openerOf = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
])
/** A search stops after this many tokens, which limits the work on a huge line. */
const farthest = 200

export function readTokens(code: string): Token[] {
  const tokens: Token[] = []
  const open: Token[] = []
  const state: LexerState = []
  let [lineStart, strings] = [0, 0]
  for (let from = 0; from < code.length;) {
    const [depth, wasString] = [state.length, state.at(-1)?.kind === 'string']
    const { kind, text } = readToken(code, from, state)
    const to = from + text.length
    const previous = tokens.at(-1)
    if (kind === 'space') {
      if (/[\r\n]/.test(text)) lineStart = to
    } else if (strings > 0 && previous) previous.to = to
    else if (kind !== 'comment') {
      const indent = previous?.lineStart === lineStart ? previous.indent : from - lineStart
      const token: Token = { kind, text, from, to, lineStart, indent, previous }
      if (previous) previous.next = token
      tokens.push(token)
      pair(token, open)
    }
    if (kind === 'string' && state.length > depth) strings++
    if (wasString && state.length < depth) strings--
    from = to
  }
  return tokens
}

function pair(token: Token, open: Token[]): void {
  if (is(token, '(', '[', '{')) open.push(token)
  const opener = open.at(-1)
  if (!opener || opener.text !== openerOf.get(token.text)) return
  open.pop()
  opener.partner = token
  token.partner = opener
}

export const is = (token: Token | undefined, ...texts: string[]): boolean =>
  token !== undefined && texts.includes(token.text)

export const startsLine = (token: Token): boolean => token.previous?.lineStart !== token.lineStart

export const endsLine = (token: Token): boolean => token.next?.lineStart !== token.lineStart

export const startsStatement = (token: Token): boolean =>
  startsLine(token) || is(token.previous, '{', '}', ';')

/** No space stands before it. */
export const isAttached = (token: Token): boolean => token.previous?.to === token.from

export const nextInLine = (token: Token | undefined): Token | undefined =>
  token && !endsLine(token) ? token.next : undefined

/** The closing bracket, if this is the opening one that is named. */
export const closerOf = (token: Token | undefined, bracket: string): Token | undefined =>
  is(token, bracket) ? token?.partner : undefined

export const spanOf = (first: Span, last: Span): Span => ({ from: first.from, to: last.to })

/** From `first` to the end of its line, or of the brackets or the statement that it stands in. A pair of brackets is listed without its inside. */
export function restOf(first: Token | undefined): Token[] {
  const rest: Token[] = []
  for (let token = first; token && rest.length < farthest; token = nextInLine(token)) {
    if (is(token, ')', ']', '}', ';')) break
    rest.push(token)
    if (token.partner) rest.push((token = token.partner))
  }
  return rest
}

/** As `restOf`, but only up to the next comma. */
export function expressionFrom(first: Token | undefined): Token[] {
  const rest = restOf(first)
  const comma = rest.findIndex((token) => is(token, ','))
  return comma < 0 ? rest : rest.slice(0, comma)
}

/** The first token of the expression that ends with `last`. */
export function startOfExpression(last: Token): Token {
  const stops = /^(?:[([{,;]|[-+*/]?=|=>|<-|return|yield|else|then)$/
  let first = is(last, ')', ']', '}') ? (last.partner ?? last) : last
  for (let steps = 0; steps < farthest; steps++) {
    const { previous } = first
    if (!previous || startsLine(first)) break
    if (stops.test(previous.text)) break
    first = previous.partner ?? previous
  }
  return first
}

/** What stands between a bracket and its partner, in the parts that `separator` divides it into. Inner pairs are listed without their inside. */
export function partsIn(opener: Token, separator: string): Token[][] {
  let part: Token[] = []
  const parts = [part]
  for (let token = opener.next; token && token !== opener.partner; token = token.next) {
    if (is(token, separator)) parts.push((part = []))
    else part.push(token)
    if (token.partner && token.partner.from > token.from) part.push((token = token.partner))
  }
  return parts.length === 1 && part.length === 0 ? [] : parts
}

export function lastInLine(token: Token): Token {
  let last = token
  for (let steps = 0; last.next && !endsLine(last) && steps < farthest; steps++) last = last.next
  return last
}

/** The last token of the lines that are indented under this token's line, or else of that line. */
export function lastInBlock(token: Token): Token {
  let last = lastInLine(token)
  while (last.next && last.next.indent > token.indent) last = last.next
  return last
}

/** Closes, on a line of its own, what is indented under this token's line. */
export function closingBrace(token: Token): Edit {
  const { to } = lastInBlock(token)
  return { from: to, to, insert: `\n${' '.repeat(token.indent)}}` }
}
