// How Scala 2 writes a `given`, an `extension` and an `enum`.
import { replace, type Edit } from '../../../shared/edits'
import { isName, putAfter, type Reading } from './habit'
import { closerOf, closingBrace, endsLine, is, lastInBlock, restOf, spanOf } from './tokens'
import { startsStatement, type Token } from './tokens'

type Translation = (keyword: Token, reading: Reading) => Edit[] | undefined

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '')

/** A name for a value that Scala 3 lets go without one. */
export const nameAfter = (type: string): string =>
  lettersOf(type).replace(/^./u, (first) => first.toLowerCase())

const given: Translation = (keyword, reading) => {
  const rest = restOf(keyword.next)
  const end = rest.find(
    (each) =>
      is(each, '=') || (is(each, 'with', ':') && (endsLine(each) || is(each.next, '{', 'def'))),
  )
  const colon = rest.find((each) => is(each, ':') && each.from < (end?.from ?? 0))
  const first = colon ? colon.next : keyword.next
  if (!end?.previous || !first || !keyword.next) return undefined
  const type = reading.textOf(first, end.previous)
  const written = colon?.previous ? reading.textOf(keyword.next, colon.previous) : ''
  const name = written && isName(keyword.next) ? written : nameAfter(type) + written
  const heading = `implicit ${/[[(]/.test(name) ? 'def' : 'val'} ${name}: ${type} =`
  const span = spanOf(keyword, end)
  if (is(end, '=')) return [replace(span, heading)]
  if (is(end.next, '{')) return [replace(span, `${heading} new ${type}`)]
  return [replace(span, `${heading} new ${type} {`), closingBrace(keyword)]
}

const extension: Translation = (keyword, reading) => {
  let last = keyword
  while (last.next?.partner && is(last.next, '(', '[')) last = last.next.partner
  let method = last.next
  while (method && !is(method.previous, 'def')) method = method.next
  if (!keyword.next || !method) return undefined
  const lists = reading.textOf(keyword.next, last)
  const stem = lettersOf(method.text) || lettersOf(lists.slice(lists.indexOf(':')))
  const heading = `implicit class ${stem.replace(/^./u, (first) => first.toUpperCase())}Ops${lists}`
  const span = spanOf(keyword, last)
  if (is(last.next, '{')) return [replace(span, heading)]
  const isOneLine = lastInBlock(keyword).lineStart === keyword.lineStart
  const end = restOf(keyword).at(-1) ?? last
  const closing = isOneLine || is(end, '}') ? putAfter(end, ' }') : closingBrace(keyword)
  return [replace(span, `${heading} {`), closing]
}

const enumeration: Translation = (keyword, reading) => {
  const name = keyword.next
  const opener = restOf(keyword).find((each) => is(each, '{', ':'))
  const first = opener?.next
  if (!name || !opener?.previous || !first) return undefined
  const closer = closerOf(opener, '{')
  const end = closer ?? lastInBlock(keyword)
  const lines: Token[][] = []
  for (let at: Token | undefined = first; at && at !== closer && at.to <= end.to; at = at.next) {
    if (at === first || (startsStatement(at) && at.indent === first.indent && !is(at, 'else')))
      lines.push([])
    if (!is(at, ';')) lines.at(-1)?.push(at)
    if (at.partner && at.partner.from > at.from) lines.at(-1)?.push((at = at.partner))
  }
  const typeParameters = closerOf(name.next, '[')
  const declared = name.next && typeParameters ? reading.textOf(name.next, typeParameters) : ''
  const cases = lines
    .filter(([word]) => is(word, 'case'))
    .flatMap((line) => casesIn(line.slice(1), name.text, declared, reading))
  const members = lines.flatMap(([word, ...rest]) =>
    word && !is(word, 'case') ? reading.textOf(word, rest.at(-1)) : [],
  )
  const objects = cases.flatMap((each) => /^case object (\S+)/.exec(each)?.[1] ?? [])
  const values =
    objects.length === cases.length && reading.mentions('values') && !declared
      ? [`val values: Array[${name.text}] = Array(${objects.join(', ')})`]
      : []
  const newLine = `\n${' '.repeat(keyword.indent)}`
  const body = (items: string[]): string =>
    ` {${items.map((item) => `${newLine}  ${item}`).join('')}${newLine}}`
  const heading = reading.textOf(name, opener.previous)
  const parent = `sealed ${heading.includes('(') ? 'abstract class' : 'trait'} ${heading}`
  const own = members.length > 0 ? body([`import ${name.text}._`, ...members]) : ''
  const companion = `object ${name.text}${body([...cases, ...values])}`
  return [replace(spanOf(keyword, end), parent + own + newLine + companion)]
}

/** `declared`: the enum's type parameters, with their brackets. */
function casesIn(line: Token[], parent: string, declared: string, reading: Reading): string[] {
  const [name] = line
  if (!name) return []
  const each = (argument: string): string => declared.replace(/[^[\], ][^[\],]*/g, argument)
  if (line.every((token) => isName(token) || is(token, ',')))
    return line
      .filter(isName)
      .map(({ text }) => `case object ${text} extends ${parent}${each('Nothing')}`)
  const text = reading.textOf(name, line.at(-1))
  if (!is(name.next, '(', '[')) return [`case object ${text}`]
  if (line.some((token) => is(token, 'extends'))) return [`final case class ${text}`]
  const parameters = text.slice(name.text.length)
  const passed = declared.replace(/[-+]/g, '')
  return [`final case class ${name.text}${declared}${parameters} extends ${parent}${passed}`]
}

export const inScala2 = new Map([
  ['given', given],
  ['extension', extension],
  ['enum', enumeration],
])
