// Reads a question. Its types are later put into code, so nothing in them may reach that code.
import { bracketOf, tokenize, type Token } from '../../shared/lexer'
import { Refusal } from '../../shared/refusal'

export type Question =
  { kind: 'subtype' | 'same'; left: string; right: string } | { kind: 'given'; type: string }

const longestQuestion = 2000
const forms = 'Ask `A <: B`, `A =:= B` or `given T`.'
const relations = ['<:', '<:<', '>:', '=:=']
const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

const refusal = (message: string): Refusal => new Refusal('bad-question', message)

export function parseQuestion(text: string): Question {
  checkCharacters(text)
  const outermost = outermostTokens(text)
  const stray = outermost.find((token) =>
    [',', ';', ':', '=', 'this', 'super'].includes(token.text),
  )
  if (stray) throw refusal(`\`${stray.text}\` cannot stand there in a question. ${forms}`)

  const [first] = outermost
  const signs = outermost.filter((token) => relations.includes(token.text))
  const before = (token: Token): string => typeIn(text.slice(0, token.from), 'before', token)
  const after = (token: Token): string =>
    typeIn(text.slice(token.from + token.text.length), 'after', token)
  if (first?.text === 'given' || first?.text === 'implicit')
    return { kind: 'given', type: after(first) }

  const [sign, another] = signs
  if (!sign) throw refusal(`This is not a question that the tutor can read. ${forms}`)
  if (another)
    throw refusal(
      `The question has both \`${sign.text}\` and a later \`${another.text}\`. Compare two types at a time.`,
    )
  const [left, right] = [before(sign), after(sign)]
  if (sign.text === '>:') return { kind: 'subtype', left: right, right: left }
  return { kind: sign.text === '=:=' ? 'same' : 'subtype', left, right }
}

function typeIn(text: string, side: string, sign: Token): string {
  if (text.trim() === '') throw refusal(`A type is missing ${side} \`${sign.text}\`.`)
  return text.trim()
}

function checkCharacters(text: string): void {
  if (text.trim() === '') throw refusal(`The question is empty. ${forms}`)
  if (text.length > longestQuestion) throw refusal('A question may have 2,000 characters.')
  if (/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/u.test(text.trim().replaceAll('\t', ' ')))
    throw refusal('A question must be one line of text, without control characters.')
  // Scala 2.12 reads such an escape anywhere, even as a bracket.
  if (text.includes('\\u'))
    throw refusal('A question cannot hold a `\\u` escape. Write the character itself.')
}

/** The tokens outside all brackets. It refuses whatever a compiler could close in another place. */
function outermostTokens(text: string): Token[] {
  const outermost: Token[] = []
  const open: string[] = []
  let quotes = 0
  for (const token of tokenize(text)) {
    checkToken(token, text)
    const bracket = bracketOf(token)
    if (token.kind === 'string') quotes += Number(token.text === '"')
    else if (bracket && bracket in closers) open.push(bracket)
    else if (bracket && closers[open.pop() ?? ''] !== bracket)
      throw refusal(`The \`${bracket}\` in the question has no opening bracket that matches it.`)
    if (open.length === 0 && token.kind !== 'space' && token.kind !== 'string')
      outermost.push(token)
  }
  if (quotes % 2 === 1) throw refusal('A string in the question is never closed.')
  if (open.length > 0) throw refusal(`A \`${open.at(-1)}\` in the question is never closed.`)
  return outermost
}

function checkToken({ kind, text, from }: Token, question: string): void {
  if (kind === 'comment') throw refusal('A question cannot hold a comment.')
  const isPrefixed = kind === 'name' && question[from + text.length] === '"'
  if (isPrefixed || (kind === 'string' && /^[^\\]+"$/.test(text)))
    throw refusal('A string in a question must be a plain one, such as `"cat"`.')
  if (kind === 'punctuation' && "'`".includes(text))
    throw refusal(`A ${text === '`' ? 'backtick' : 'quote'} in the question is never closed.`)
  // The compiler would take it for XML, in which brackets do not count.
  if (kind === 'operator' && /^<[\p{L}_!?]/u.test(question.slice(from)))
    throw refusal(`\`<\` cannot stand there. Type arguments go in square brackets. ${forms}`)
}
