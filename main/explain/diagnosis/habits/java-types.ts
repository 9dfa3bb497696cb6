// Types and parameters as Java writes them.
import { isName, type Reading } from './habit'
import { closerOf, is, isAttached, nextInLine, type Token } from './tokens'

export const primitives: ReadonlyMap<string, string> = new Map([
  ['void', 'Unit'],
  ['boolean', 'Boolean'],
  ['bool', 'Boolean'],
  ['byte', 'Byte'],
  ['short', 'Short'],
  ['char', 'Char'],
  ['int', 'Int'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double'],
  ['string', 'String'],
])

export interface JavaType {
  /** As Scala writes it. */
  text: string
  last: Token
}

const longestType = 40

/** `int`, `String[]` or `Map<String, List<Integer>>`. Type arguments in square brackets pass too. */
export function readJavaType(first: Token | undefined, reading: Reading): JavaType | undefined {
  if (!first || !isTypeName(first)) return undefined
  let type: JavaType | undefined = { text: scalaName(first), last: first }
  if (first.next && isAttached(first.next) && is(first.next, '<', '<?')) {
    const angled = readAngled(first.next)
    type = angled && { text: first.text + angled.text, last: angled.last }
  }
  while (type) {
    const opener = nextInLine(type.last)
    const last = closerOf(opener, '[')
    if (!opener || !last) break
    const isArray: boolean = last.previous === opener
    type = {
      text: isArray ? `Array[${type.text}]` : type.text + reading.textOf(opener, last),
      last,
    }
  }
  return type
}

/** `<String, List<Integer>>`. The lexer reads `>>` as one token. */
export function readAngled(opener: Token): JavaType | undefined {
  let [text, depth] = ['', 0]
  let token: Token | undefined = opener
  for (let count = 0; token && count < longestType; count++, token = nextInLine(token)) {
    if (isTypeName(token)) text += scalaName(token)
    else if (is(token, ',')) text += ', '
    else if (is(token, 'extends')) text += ' <: '
    else if (/^<?\??>*$/.test(token.text)) {
      depth += token.text.split('<').length - token.text.split('>').length
      text += token.text.replace('<', '[').replace('?', '_').replaceAll('>', ']')
    } else return undefined
    if (depth <= 0) return depth === 0 ? { text, last: token } : undefined
  }
  return undefined
}

/** Each of `(int a, String b)` as Scala writes it, if all are in Java's order. */
export function readJavaParameters(opener: Token, reading: Reading): string[] | undefined {
  const parameters: string[] = []
  for (let before = opener; before.next !== opener.partner;) {
    const type = readJavaType(is(before.next, 'final') ? before.next?.next : before.next, reading)
    const name = type?.last.next
    if (!type || !isName(name) || !name.next || !is(name.next, ',', ')')) return undefined
    parameters.push(`${name.text}: ${type.text}`)
    before = is(name.next, ',') ? name.next : name
  }
  return parameters
}

function isTypeName({ kind, text }: Token): boolean {
  return kind === 'name' && (primitives.has(text) || /^\p{Lu}/u.test(text))
}

function scalaName({ text }: Token): string {
  return text === 'Integer' ? 'Int' : (primitives.get(text) ?? text)
}
