import type { StringStream } from '@codemirror/language'

/** What the tokenizer is inside of. `splice` is the code in a string's `${...}`. */
type Enclosure =
  | { kind: 'comment' }
  | { kind: 'string'; quote: '"' | '"""'; interpolated: boolean }
  | { kind: 'splice' | 'brace' }

export interface TokenState {
  /** Innermost last. */
  enclosures: Enclosure[]
  /** The last token of code on this line, or '' at its start. */
  previous: string
}

const words = (list: string): Set<string> => new Set(list.split(' '))

const keywords = words(
  'abstract case catch class def do else enum export extends final finally for forSome given if ' +
    'implicit import lazy macro match new object override package private protected return ' +
    'sealed super then this throw trait try type val var while with yield',
)
const literals = words('true false null')
const keywordOperators = words('= => <- <: >: <% ?=> =>> # @ ⇒ ←')

/** Scala 3's soft keywords are ordinary names unless this follows them. */
const beforeDefinition =
  /^\s+(?:(?:abstract|final|sealed|implicit|private|protected|override|case|inline|infix)\s+)*(?:def|val|class|trait|type|given)\b/
const softKeywords = new Map([
  ['as', /^\s+[\p{L}_]/u],
  ['derives', /^\s+\p{Lu}/u],
  ['end', /^\s+[^\s=.:(]+\s*(?:\/\/.*)?$/],
  ['extension', /^(?:\s+\(|\s*\[|\(\w+\s*:)/],
  ['infix', beforeDefinition],
  ['inline', /^\s+[\p{L}_]/u],
  ['opaque', beforeDefinition],
  ['open', beforeDefinition],
  ['transparent', beforeDefinition],
  ['using', /^\s+[\p{L}_(]/u],
])

const name = /^[\p{L}_$][\p{L}\p{N}_$]*(?:(?<=[\p{L}\p{N}]_)[!#%&*+\-/<=>?@\\^|~]+)?/u
const operator = /^(?:(?!\/[/*])[!#%&*+\-/:<=>?@\\^|~\p{Sm}\p{So}])+/u
const number = /^(?:0[xX][\da-fA-F_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?)[lLfFdD]?/
const character = /^'(?:\\u[\da-fA-F]{4}|\\.|[^\\'])'/u

export function startState(): TokenState {
  return { enclosures: [], previous: '' }
}

/** Reads one token of Scala 2 or 3, and returns the name of its highlighting tag. */
export function token(stream: StringStream, state: TokenState): string | null {
  if (stream.sol()) state.previous = ''
  const inside = state.enclosures.at(-1)
  if (inside?.kind === 'comment') return commentToken(stream, state)
  if (inside?.kind === 'string') return stringToken(stream, state, inside)
  if (stream.eatSpace()) return null
  if (stream.match(/^\/\/.*/)) return 'comment'
  if (stream.match('/*', false)) return commentToken(stream, state)
  const tag = codeToken(stream, state)
  state.previous = stream.current()
  // An unclosed string ends with its line, so that it does not colour the rest of the code.
  if (stream.eol()) closeLineString(state)
  return tag
}

function codeToken(stream: StringStream, state: TokenState): string | null {
  if (stream.match(/^(?:\p{L}[\p{L}\p{N}_]*)?"(?:"")?/u)) {
    const opening = stream.current()
    const quote = opening.endsWith('"""') ? '"""' : '"'
    state.enclosures.push({ kind: 'string', quote, interpolated: opening !== quote })
    return 'string'
  }
  if (stream.match(character)) return 'string'
  if (stream.match(number)) return 'number'
  if (stream.match(/^`[^`]+`/)) return 'variableName'
  if (stream.match(name)) return nameTag(stream, state.previous)
  if (stream.match(/^@\p{L}[\p{L}\p{N}_]*/u)) return 'meta'
  if (stream.match(operator)) return keywordOperators.has(stream.current()) ? 'keyword' : 'operator'
  const next = stream.next()
  if (next === '{') state.enclosures.push({ kind: 'brace' })
  if (next === '}' && state.enclosures.pop()?.kind === 'splice') return 'meta'
  return 'punctuation'
}

function nameTag(stream: StringStream, previous: string): string {
  const word = stream.current()
  if (keywords.has(word)) return 'keyword'
  if (literals.has(word)) return 'atom'
  if (/^\p{Lu}/u.test(word)) return 'typeName'
  if (['def', 'val', 'var'].includes(previous)) return 'variableName.definition'
  const follower = previous === '.' ? undefined : softKeywords.get(word)
  return follower && stream.match(follower, false) ? 'keyword' : 'variableName'
}

function commentToken(stream: StringStream, state: TokenState): string {
  if (stream.match('/*')) state.enclosures.push({ kind: 'comment' })
  else if (stream.match('*/')) state.enclosures.pop()
  else stream.match(/^(?:(?!\/\*|\*\/)[^])+/)
  return 'comment'
}

function stringToken(
  stream: StringStream,
  state: TokenState,
  { quote, interpolated }: Extract<Enclosure, { kind: 'string' }>,
): string {
  if (interpolated && stream.match('${')) {
    state.enclosures.push({ kind: 'splice' })
    return 'meta'
  }
  let tag = 'string'
  if (stream.match(quote === '"' ? /^"/ : /^"{3,}/)) {
    state.enclosures.pop()
    return tag
  }
  if (interpolated && stream.match(/^\$[\p{L}_][\p{L}\p{N}_]*/u)) tag = 'meta'
  else if (!(interpolated && stream.match(/^\$[$"]/)) && !(quote === '"' && stream.match(/^\\./)))
    if (!stream.match(/^[^"$\\]+/)) stream.next()
  if (stream.eol()) closeLineString(state)
  return tag
}

function closeLineString(state: TokenState): void {
  const inside = state.enclosures.at(-1)
  if (inside?.kind === 'string' && inside.quote === '"') state.enclosures.pop()
}
