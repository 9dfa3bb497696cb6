// The lexer of Scala 2 and 3. It takes any text, so it also reads code that is only half typed.

/**
 * A string or a block comment comes as several tokens. `name` includes keywords. In an
 * interpolated string, `$a` is a `spliced-name`, and `${a}` is code between `splice-start` and
 * `splice-end`. Each bracket is a `punctuation` of its own.
 */
export type TokenKind =
  | 'space'
  | 'comment'
  | 'string'
  | 'character'
  | 'number'
  | 'name'
  | 'backticked-name'
  | 'operator'
  | 'punctuation'
  | 'spliced-name'
  | 'splice-start'
  | 'splice-end'

export interface Token {
  kind: TokenKind
  text: string
  /** Its offset in the text that was read. */
  from: number
}

interface OpenString {
  kind: 'string'
  quote: '"' | '"""'
  interpolated: boolean
}

type Enclosure = OpenString | { kind: 'comment' | 'splice' | 'brace' }

/** What the lexer is inside of, innermost last. Reading a token changes it. */
export type LexerState = Enclosure[]

/** The reserved words of either Scala. Soft keywords, such as `using`, are ordinary names here. */
export const keywords: ReadonlySet<string> = new Set(
  (
    'abstract case catch class def do else enum export extends final finally for forSome given if ' +
    'implicit import lazy macro match new object override package private protected return ' +
    'sealed super then this throw trait try type val var while with yield'
  ).split(' '),
)

/** Each pattern is sticky, and the first that matches wins. */
type Rules = [RegExp, TokenKind][]

const anyCharacter = /[^]/uy
const stringOpening = /(\p{L}[\p{L}\p{N}_]*)?("(?:"")?)/uy

const codeRules: Rules = [
  [/[\r\n]|[^\S\r\n]+/y, 'space'],
  [/\/\/[^\r\n]*|\/\*/y, 'comment'],
  [/'(?:\\u[\da-fA-F]{4}|\\.|[^\\'\r\n])'/uy, 'character'],
  [/(?:0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)[lLfFdD]?/y, 'number'],
  [/`[^`\r\n]+`/y, 'backticked-name'],
  [/[\p{L}_$][\p{L}\p{N}_$]*(?:(?<=[\p{L}\p{N}]_)(?:(?!\/[/*])[!#%&*+\-/<=>?@\\^|~])+)?/uy, 'name'],
  [/(?:(?!\/[/*])[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}])+/uy, 'operator'],
]
const commentRules: Rules = [[/\/\*|\*\/|[^/*\r\n]+/y, 'comment']]
const spliceRules: Rules = [
  [/\$\{/y, 'splice-start'],
  [/\$[\p{L}_][\p{L}\p{N}_]*/uy, 'spliced-name'],
  [/\$[$"]/y, 'string'],
]
const stringRules: Record<OpenString['quote'], Rules> = {
  '"': [
    [/[\r\n]/y, 'space'],
    [/\\["\\]|[^"$\\\r\n]+/y, 'string'],
  ],
  '"""': [[/"{3,}|[^"$\r\n]+/y, 'string']],
}

/** All tokens of a text, which add up to it. Afterwards `state` says what the text left open. */
export function* tokenize(text: string, state: LexerState = []): Generator<Token> {
  for (let from = 0; from < text.length;) {
    const token = readToken(text, from, state)
    from += token.text.length
    yield token
  }
}

/** What a text leaves open. */
export function stateAfter(text: string): LexerState {
  const state: LexerState = []
  for (let from = 0; from < text.length;) from += readToken(text, from, state).text.length
  return state
}

/** Reads the token that starts at `from`, which must lie before the end of the text. */
export function readToken(text: string, from: number, state: LexerState): Token {
  const inside = state.at(-1)
  if (inside?.kind === 'string') return readInString(text, from, state, inside)
  if (inside?.kind !== 'comment') return readInCode(text, from, state)
  const token = firstMatch(commentRules, text, from, 'comment')
  if (token.text === '/*') state.push({ kind: 'comment' })
  if (token.text === '*/') state.pop()
  return token
}

/**
 * A string in single quotes ends with its line, closed or not, so that it does not swallow the
 * rest of the code. A caller that reads line by line, without the line breaks, calls this.
 */
export function endLine(state: LexerState): void {
  const inside = state.at(-1)
  if (inside?.kind === 'string' && inside.quote === '"') state.pop()
}

function readInCode(text: string, from: number, state: LexerState): Token {
  stringOpening.lastIndex = from
  const [opening, interpolator = '', quote] = stringOpening.exec(text) ?? []
  if (opening && !keywords.has(interpolator)) {
    state.push({
      kind: 'string',
      quote: quote === '"' ? quote : '"""',
      interpolated: !!interpolator,
    })
    return { kind: 'string', text: opening, from }
  }
  const token = firstMatch(codeRules, text, from, 'punctuation')
  if (token.text === '/*') state.push({ kind: 'comment' })
  if (token.text === '{') state.push({ kind: 'brace' })
  if (token.text === '}' && state.pop()?.kind === 'splice') token.kind = 'splice-end'
  return token
}

function readInString(text: string, from: number, state: LexerState, open: OpenString): Token {
  const rules = [...(open.interpolated ? spliceRules : []), ...stringRules[open.quote]]
  const token = firstMatch(rules, text, from, 'string')
  if (token.kind === 'splice-start') state.push({ kind: 'splice' })
  if (token.kind === 'space' || token.text.startsWith(open.quote)) state.pop()
  return token
}

/** Where no rule matches, the token is one character of the kind `otherwise`. */
function firstMatch(rules: Rules, text: string, from: number, otherwise: TokenKind): Token {
  for (const [pattern, kind] of rules) {
    const matched = matchAt(pattern, text, from)
    if (matched) return { kind, text: matched, from }
  }
  return { kind: otherwise, text: matchAt(anyCharacter, text, from), from }
}

function matchAt(pattern: RegExp, text: string, from: number): string {
  pattern.lastIndex = from
  return pattern.test(text) ? text.slice(from, pattern.lastIndex) : ''
}

/** The bracket that a token is, if any. The `${` of a splice counts as `{`. */
export function bracketOf({ kind, text }: Token): string | undefined {
  if (kind === 'splice-start') return '{'
  return (kind === 'punctuation' || kind === 'splice-end') && '()[]{}'.includes(text)
    ? text
    : undefined
}
