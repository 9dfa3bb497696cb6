import { endLine, readToken, type LexerState, type TokenKind } from '../../../main/shared/lexer'

export interface Lexeme {
  /** As written. The lexemes of a text add up to it. */
  text: string
  kind: 'code' | 'literal' | 'comment'
  /** Set if its curly quotes stand where Scala needs straight ones. */
  straightened?: string
}

const literalKinds: TokenKind[] = ['string', 'character', 'spliced-name', 'backticked-name']
const curlyOpening = /^(?:(?:\p{L}[\p{L}\p{N}_]*)?[“”„‟]|[‘’‚‛])/u

/** Tells code from literals and comments. A string between curly quotes counts as a string. */
export function lex(text: string): Lexeme[] {
  return text.split('\n').flatMap(createLineLexer()).slice(0, -1)
}

/** Reads a text line by line. A line's last lexeme is its end, which is code unless it is inside something. */
export function createLineLexer(): (line: string) => Lexeme[] {
  const state: LexerState = []
  const curlyStrings = new Set<unknown>()
  return (line) => [...lexLine(line, state, curlyStrings), lineEnd(state)]
}

/** The text with its comments blanked, and each character of a literal turned into `"`. */
export function masked(text: string): string {
  return lex(text).map(maskOf).join('')
}

export function maskOf({ text, kind }: Lexeme): string {
  return kind === 'code' ? text : (kind === 'literal' ? '"' : ' ').repeat(text.length)
}

function lineEnd(state: LexerState): Lexeme {
  endLine(state)
  const inside = state.at(-1)?.kind
  return {
    text: '\n',
    kind: inside === 'string' ? 'literal' : inside === 'comment' ? inside : 'code',
  }
}

function* lexLine(line: string, state: LexerState, curlyStrings: Set<unknown>): Iterable<Lexeme> {
  const straightLine = line.replace(/[“”„‟]/g, '"').replace(/[‘’‚‛]/g, "'")
  for (let from = 0; from < line.length;) {
    const before = state.at(-1)
    const inString = before?.kind === 'string'
    const curly = inString
      ? curlyStrings.has(before)
      : before?.kind !== 'comment' && opensWithCurly(line.slice(from))
    const { kind: found, text: read } = readToken(curly ? straightLine : line, from, state)
    const text = line.slice(from, from + read.length)
    from += read.length

    const after = state.at(-1)
    if (curly && !inString && after !== before) curlyStrings.add(after)
    const kind = found === 'comment' ? found : literalKinds.includes(found) ? 'literal' : 'code'
    // What stands between a string's quotes is the learner's own.
    const delimits = !inString || read === '\\"' || (after !== before && read.endsWith('"'))
    yield delimits && read !== text ? { text, kind, straightened: read } : { text, kind }
  }
}

/** Also a straight quote that nothing but a curly one could close. */
function opensWithCurly(rest: string): boolean {
  return curlyOpening.test(rest) || (/^\w{0,20}"[^"]*$/.test(rest) && !rest.includes('${'))
}
