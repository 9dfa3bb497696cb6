import type { StreamParser, StringStream } from '@codemirror/language'
import {
  endLine,
  keywords,
  readToken,
  type LexerState,
  type TokenKind,
} from '../../../main/shared/lexer'

interface HighlightState {
  lexer: LexerState
  /** The last token of code on this line, or '' at its start. */
  previous: string
}

const words = (list: string): Set<string> => new Set(list.split(' '))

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

const annotationName = /^\p{L}[\p{L}\p{N}_]*/u

const tags: Record<Exclude<TokenKind, 'name' | 'operator'>, string | null> = {
  space: null,
  comment: 'comment',
  string: 'string',
  character: 'string',
  number: 'number',
  'backticked-name': 'variableName',
  punctuation: 'punctuation',
  'spliced-name': 'meta',
  'splice-start': 'meta',
  'splice-end': 'meta',
}

/** Gives each token of the lexer the name of its highlighting tag. */
export const highlighting: StreamParser<HighlightState> = {
  startState: () => ({ lexer: [], previous: '' }),
  token(stream, state) {
    const { previous } = state
    const { kind, text } = readToken(stream.string, stream.pos, state.lexer)
    stream.pos += text.length
    if (kind !== 'space' && kind !== 'comment') state.previous = text
    const isAnnotation = kind === 'operator' && text === '@' && stream.match(annotationName)
    if (stream.eol()) {
      endLine(state.lexer)
      state.previous = ''
    }
    if (isAnnotation) return 'meta'
    if (kind === 'operator') return keywordOperators.has(text) ? 'keyword' : 'operator'
    return kind === 'name' ? nameTag(stream, previous) : tags[kind]
  },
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
