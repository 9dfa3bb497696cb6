import { StringStream } from '@codemirror/language'
import { startState, token } from './tokens'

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
  const region = innermostRegion(before)
  if (!region) return null
  const { lines, opener } = region
  const start = text.trimStart()
  if (opener && /^[)\]}]/.test(start)) return opener.indent
  const last = lines.at(-1)
  if (!last) return opener ? opener.indent + indentWidth : 0

  // A line that was moved left by hand belongs to an outer construct.
  const outward = lines.filter(({ indent }) => indent <= (present ?? Infinity)).reverse()
  const partner = partnerOf(start, outward, last)
  if (partner) return partner.indent
  if (start.startsWith('.')) return last.indent + (last.tokens[0] === '.' ? 0 : indentWidth)
  if (opensBlock(last)) return last.indent + indentWidth
  if (!significant) return statementStart(lines).indent
  // Only the writer knows where a block ends, so their own dedent stands.
  const blankAbove = /(?:^|\n)( *)\n$/.exec(before)?.[1]?.length
  const statement = last.tokens[0] === '.' ? (lines.at(-2) ?? last) : last
  return Math.min(statement.indent, present ?? blankAbove ?? Infinity)
}

function partnerOf(start: string, outward: Line[], last: Line): Line | undefined {
  const [, word = '', next = ''] = /^(\w+)\s*(\w*)/.exec(start) ?? []
  if (word === 'end' && next)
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
  return header || blockOpeners.has(tokens.at(-1) ?? '')
}

/** Without braces, a Scala 2 body is one expression, so the next line is back at its owner. */
function statementStart(lines: Line[]): Line {
  return lines.reduceRight((inner, outer, index) => {
    const ownsBody = opensBlock(outer) && outer.tokens.at(-1) !== '=>'
    const continues = ownsBody || inner.tokens[0] === '.'
    return inner === lines[index + 1] && continues ? outer : inner
  })
}

function innermostRegion(code: string): Region | undefined {
  const state = startState()
  const outer: Region[] = []
  let region: Region = { lines: [] }
  for (const text of code.split('\n')) {
    const stream = new StringStream(text, indentWidth, indentWidth)
    let line = state.enclosures.at(-1)?.kind === 'string' ? region.lines.at(-1) : undefined
    while (!stream.eol()) {
      stream.start = stream.pos
      const tag = token(stream, state)
      if (tag === null || tag === 'comment') continue
      const current = tag === 'string' ? '"' : stream.current()
      if (tag === 'punctuation' && ')]}'.includes(current) && region.opener) {
        line = region.opener
        region = outer.pop() ?? region
      }
      if (!line) {
        const indent = stream.indentation()
        line = { indent, tokens: [] }
        region.lines = [...region.lines.filter((above) => above.indent < indent), line]
      }
      line.tokens.push(current)
      if (tag === 'punctuation' && '([{'.includes(current)) {
        outer.push(region)
        const opener: Line = line
        line = { indent: opener.indent, tokens: [] }
        region = { lines: [], opener }
      }
    }
  }
  const inside = state.enclosures.at(-1)?.kind
  return inside === 'string' || inside === 'comment' ? undefined : region
}
