// Tells a change that fixes a program from one that only makes the compiler stop complaining.
// It reads the tokens before and after, and so does not rely on any proposer.
import { hasPart, isScala } from '../explain/diagnosis/type-trees'
import { keywords, tokenize, type Token } from '../shared/lexer'
import type { TypeTree } from '../typechecker/facts/problems'

export type Silencing =
  | 'cast'
  | 'null'
  | 'get'
  | 'top-type'
  | 'catch-all'
  | 'suppression'
  | 'throw'
  | 'lossy-conversion'
  | 'deletion'

/** Each is matched against the tokens of the code, with one space between them. */
const forms: [Silencing, RegExp][] = [
  ['cast', / asInstanceOf | \. (?:cast \(|nn )/g],
  ['null', / (?:null|orNull|uninitialized)(?= )/g],
  ['get', / \. get(?= (?!\( [^)]))/g],
  ['top-type', / (?:Any|AnyRef|AnyVal|Object|Matchable)(?= )/g],
  ['catch-all', / case (?:_|\p{Ll}\S*)(?: @ _| : (?:Throwable|Any))? [-=]>| default (?::|[-=]>)/gu],
  ['suppression', / (?:nowarn|unchecked\w*|unused|SuppressWarnings|runtimeChecked)(?= )/g],
  ['throw', / (?:throw|sys \. error)(?= )/g],
]

/** Each can hold every value of those before it. */
const numbers = [
  'Byte',
  'Short',
  'Int',
  'Long',
  'Float',
  'Double',
  'math.BigInt',
  'math.BigDecimal',
]

/** With the place in `numbers` of the widest type that they convert without loss. */
const conversions: [RegExp, number][] = [
  [/ \. (?:toByte|byteValue)(?= )/g, 0],
  [/ \. (?:toShort|shortValue|toChar)(?= )/g, 1],
  [/ (?:\. (?:toInt|intValue|toFloat|floatValue)|\( (?:int|float) \))(?= )/g, 2],
  [/ \. (?:toLong|longValue|round)(?= )/g, 3],
]

/** How many different names and literals a rewrite may drop, beyond those that it brings. */
const mostDropped = 3

/** `found`: the type of the value that the diagnostic is about, if the compiler gave one. */
export function silencingIn(
  before: string,
  after: string,
  found?: TypeTree,
): Silencing | undefined {
  const [old, fresh] = [codeTokens(before), codeTokens(after)]
  if (isRespelling(old, fresh)) return undefined
  const [oldText, freshText] = [spaced(old), spaced(fresh)]
  const adds = (form: RegExp): boolean =>
    (freshText.match(form)?.length ?? 0) > (oldText.match(form)?.length ?? 0)
  const form = forms.find(([, pattern]) => adds(pattern))
  if (form) return form[0]
  if (conversions.some(([pattern, widest]) => adds(pattern) && mayExceed(found, widest)))
    return 'lossy-conversion'
  return deletesCode(before, after) ? 'deletion' : undefined
}

export function countHoles(code: string): number {
  return codeTokens(code).filter(({ text }) => text === '???').length
}

function codeTokens(code: string): Token[] {
  return [...tokenize(code)].filter(({ kind }) => kind !== 'space' && kind !== 'comment')
}

function spaced(tokens: Token[]): string {
  return ` ${tokens.map(({ kind, text }) => (kind === 'string' ? '"' : text)).join(' ')} `
}

function mayExceed(found: TypeTree | undefined, widest: number): boolean {
  return !found || hasPart(found, (part) => isScala(part, ...numbers.slice(widest + 1)))
}

/** Correcting `toint` or `nul` is not silencing, because the author chose that word. */
function isRespelling(old: Token[], fresh: Token[]): boolean {
  const letters = (text: string): string[] => [...text.toLowerCase()]
  const isNearly = (one: string, other: string): boolean =>
    /^\p{L}{3,}$/u.test(one) &&
    subtract(letters(one), letters(other)).length + subtract(letters(other), letters(one)).length <
      2
  return (
    old.length === fresh.length &&
    old.every(({ text }, at) => text === fresh[at]?.text || isNearly(text, fresh[at]?.text ?? ''))
  )
}

function deletesCode(before: string, after: string): boolean {
  const [oldLines, freshLines] = [wordsByLine(asScala(before)), wordsByLine(asScala(after))]
  const dropped = new Set(subtract(oldLines.flat(), freshLines.flat()))
  const brought = new Set(subtract(freshLines.flat(), oldLines.flat()))
  if (dropped.size === 0) return false
  if (countHoles(after) > countHoles(before)) return true
  if (brought.size === 0 && freshLines.length < oldLines.length) return true
  return dropped.size - brought.size > mostDropped
}

/**
 * The first group is a string or a character, which is kept. The rest is syntax of another language
 * or of Scala 3.
 */
const foreign =
  /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\])')|'([^'\n]*)'|(?<!\S)#.*|\b(?:public|static)(?= \w)|\bbreak;|\bswitch(?= ?\()|^[ \t]*default(?=:)|^[ \t]*end \w+$/gm

/** Without the comments, the quotes and the mere markers of other languages, which are no code. */
function asScala(code: string): string {
  return code.replace(
    foreign,
    (_, kept?: string, text?: string) => kept ?? (text === undefined ? '' : `"${text}"`),
  )
}

/** The names and literals of each line that has some. An import does nothing, so it has none. */
function wordsByLine(code: string): string[][] {
  const lines: Token[][] = [[]]
  for (const token of tokenize(code))
    if (token.text === '\n') lines.push([])
    else if (token.kind !== 'space') lines.at(-1)?.push(token)
  return lines
    .filter(([first]) => first?.text !== 'import')
    .map((line) => line.filter(isWord).map(({ text }) => text.toLowerCase()))
    .filter((words) => words.length > 0)
}

function isWord({ kind, text }: Token): boolean {
  if (kind === 'name') return !keywords.has(text) && text !== '_' && text !== 'null'
  return ['backticked-name', 'spliced-name', 'number', 'character', 'string'].includes(kind)
}

/** Each item of `taken` removes one equal item. */
function subtract(items: string[], taken: string[]): string[] {
  const counts = new Map<string, number>()
  for (const item of taken) counts.set(item, (counts.get(item) ?? 0) + 1)
  return items.filter((item) => {
    const count = counts.get(item) ?? 0
    counts.set(item, count - 1)
    return count <= 0
  })
}
