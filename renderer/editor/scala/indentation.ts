import { bracketOf, keywords, tokenize, type LexerState } from '../../../main/shared/lexer'

export const indentWidth = 2

/** A line of code, with the later lines that only close its brackets. */
interface Line {
  indent: number
  /** Without comments, and without what stands inside brackets that are closed again. */
  tokens: string[]
}

/** The top level, or the inside of an open bracket. */
interface Region {
  /** The latest line, preceded by the less indented ones that it belongs to. */
  lines: Line[]
  /** The line that opened the bracket. */
  opener?: Line
}

const blockOpeners = new Set(
  '= => ?=> =>> <- : then else do yield match try catch finally with for if while'.split(' '),
)
/** For each word that continues a construct, the words that it lines up with. */
const partners = new Map([
  ['else', ['if', 'then']],
  ['then', ['if']],
  ['catch', ['try']],
  ['finally', ['try', 'catch']],
  ['yield', ['for']],
  ['do', ['for', 'while']],
])

export const continuingWords = [...partners.keys()]

const definingWords = new Set('def val var class trait object enum type package'.split(' '))

export interface IndentRequest {
  /** The code before the line, ending in a line break. */
  before: string
  /** The line itself. */
  text: string
  /** Scala 3, where indentation delimits blocks. */
  significant: boolean
  /** The line's present indentation, unless the line is new. */
  present?: number
}

/** The column where a line belongs, or null inside a comment or string. */
export function indentation({ before, text, significant, present }: IndentRequest): number | null {
  const place = placeAfter(before)
  if (!place) return null
  const { lines, opener, lastToken, asideIndent } = place
  const start = text.trimStart()
  // After `f(a,` the new line is for the next argument, though the closing bracket is on it.
  const awaitsMore = present === undefined && (lastToken === ',' || lastToken === '=>')
  if (opener && /^[)\]}]/.test(start) && !awaitsMore) return opener.indent
  const last = lines.at(-1)
  if (!last) return opener ? opener.indent + indentWidth : 0

  // In Scala 3, a line that was moved left by hand belongs to an outer construct.
  const limit = (significant ? present : undefined) ?? Infinity
  const outward = lines.filter(({ indent }) => indent <= limit).reverse()
  const partner = definitionEndedBy(start, lines) ?? partnerOf(start, outward, last)
  if (partner) return partner.indent
  if (start.startsWith('.')) return last.indent + (last.tokens[0] === '.' ? 0 : indentWidth)
  if (opensBlock(last)) return last.indent + (bracesBodyOf(last, start) ? 0 : indentWidth)
  if (!significant) return endsInOperator(last) ? last.indent : statementStart(lines).indent
  // Only the writer knows where a block ends, so their own dedent stands.
  const statement = last.tokens[0] === '.' ? (lines.at(-2) ?? last) : last
  return Math.min(statement.indent, present ?? asideIndent ?? Infinity)
}

/** The line that defines the name in an end marker, such as `end Show`. */
function definitionEndedBy(start: string, lines: Line[]): Line | undefined {
  const [, name] = /^end (\w+)/.exec(start) ?? []
  return lines.findLast(({ tokens }) =>
    tokens.some((token, index) => {
      const word = tokens[index - 1] ?? ''
      // In `given Show[Int] with`, `Show` is a type, and not the name of the given.
      const namesGiven = word === 'given' && tokens.slice(index, -1).includes(':')
      return token === name && (definingWords.has(word) || namesGiven)
    }),
  )
}

function partnerOf(start: string, outward: Line[], last: Line): Line | undefined {
  const [, word = '', next = ''] = /^(\w+)\s*(\w*)/.exec(start) ?? []
  if (word === 'end' && (keywords.has(next) || next === 'extension'))
    return outward.find((line) => line !== last && line.tokens.includes(next))
  if (word === 'case' && next !== 'class' && next !== 'object') {
    const nearest = outward.find((line) => listsCases(line) || isCase(line))
    return nearest && !listsCases(nearest) ? nearest : undefined
  }
  const wanted = partners.get(word) ?? []
  return outward.find(
    ({ tokens }) =>
      tokens.findLastIndex((each) => wanted.includes(each)) > tokens.lastIndexOf(word),
  )
}

function listsCases({ tokens }: Line): boolean {
  return ['match', 'catch', ':'].includes(tokens.at(-1) ?? '')
}

function isCase({ tokens }: Line): boolean {
  return tokens[0] === 'case' && tokens.includes('=>')
}

function opensBlock({ tokens }: Line): boolean {
  if (tokens[0] === 'end') return false
  if (tokens[0] === 'extension') return !tokens.includes('def') || tokens.at(-1) === '='
  const header = tokens.at(-1) === ')' && ['if', 'while', 'for'].includes(tokens.at(-3) ?? '')
  const endsLoop = tokens[0] === 'do' && tokens.at(-3) === 'while'
  return (header && !endsLoop) || blockOpeners.has(tokens.at(-1) ?? '')
}

/** A brace on a line of its own stands right below its owner, unless it is one statement of many. */
function bracesBodyOf({ tokens }: Line, start: string): boolean {
  return /^\{\s*\}?\s*$/.test(start) && !['=>', ':', 'with'].includes(tokens.at(-1) ?? '')
}

/** The `*` of an import is no operator. */
function endsInOperator({ tokens }: Line): boolean {
  return /^[%&*+\-/:<=>^|]+$/.test(tokens.at(-1) ?? '') && tokens.at(-2) !== '.'
}

/** Without braces, a Scala 2 body is one expression, so the next line is back at its owner. */
function statementStart(lines: Line[]): Line {
  return lines.reduceRight((inner, outer, index) => {
    // The body of a case, or of a lambda that fills its braces, may have many statements.
    const ownsMany = outer.tokens.at(-1) === '=>' && (isCase(outer) || !outer.tokens.includes('='))
    const ownsBody = opensBlock(outer) && !ownsMany
    const continues = ownsBody || inner.tokens[0] === '.'
    return inner === lines[index + 1] && continues ? outer : inner
  })
}

/** The open region at the end of some code. */
interface Place extends Region {
  lastToken: string
  /** The indentation of the last blank or comment line after that token. */
  asideIndent?: number
}

/** Undefined inside a comment or a string. */
function placeAfter(code: string): Place | undefined {
  const state: LexerState = []
  const outer: Region[] = []
  let region: Region = { lines: [] }
  let line: Line | undefined
  let indent = 0
  let atStart = true
  let lastToken = ''
  let asideIndent: number | undefined
  for (const token of tokenize(code, state)) {
    const { kind, text } = token
    if (kind === 'space' && text !== '\n') {
      if (atStart) indent = text.replaceAll('\t', ' '.repeat(indentWidth)).length
      continue
    }
    if (atStart) asideIndent = indent
    atStart = kind === 'space'
    if (atStart) [line, indent] = [undefined, 0]
    if (kind === 'space' || kind === 'comment') continue

    const bracket = bracketOf(token)
    if (bracket && ')]}'.includes(bracket) && region.opener) {
      line = region.opener
      region = outer.pop() ?? region
    }
    if (!line) {
      line = { indent, tokens: [] }
      region.lines = [...region.lines.filter((above) => above.indent < indent), line]
    }
    lastToken = kind === 'string' ? '"' : text
    asideIndent = undefined
    line.tokens.push(lastToken)
    if (bracket && '([{'.includes(bracket)) {
      outer.push(region)
      region = { lines: [], opener: line }
      line = { indent: line.indent, tokens: [] }
    }
  }
  const inside = state.at(-1)?.kind
  if (inside === 'string' || inside === 'comment') return undefined
  return { ...region, lastToken, asideIndent }
}
