// Definitions as Java and its relatives write them.
import { replace } from '../../../shared/edits'
import { quote } from '../../sentences'
import { drop, isName, type Habit, type Reading, type Recogniser } from './habit'
import { primitives, readAngled, readJavaParameters, readJavaType } from './java-types'
import type { JavaType } from './java-types'
import { closerOf, endsLine, is, nextInLine, partsIn, restOf, spanOf } from './tokens'
import { startsStatement, type Token } from './tokens'

/** What stands before the `(` or the `=` of a Java member. */
interface Heading {
  first: Token
  modifiers: string[]
  typeParameters: string
  type: JavaType
  name: Token
}

const javaModifiers = ['public', 'private', 'protected', 'static', 'final', 'abstract']

const member: Recogniser = (first, reading) => {
  if (!startsStatement(first)) return undefined
  const modifiers: string[] = []
  let token: Token | undefined = first
  for (; token && is(token, ...javaModifiers); token = nextInLine(token)) modifiers.push(token.text)
  const angled = token && is(token, '<') ? readAngled(token) : undefined
  const type = readJavaType(angled ? angled.last.next : token, reading)
  const name = nextInLine(type?.last)
  if (!type || !name) return undefined
  if (is(name, '(')) return constructor(first, type, name, modifiers.length > 0, reading)
  if (!isName(name) || !reading.failsIn(spanOf(first, name.next?.partner ?? name.next ?? name)))
    return undefined
  const heading = { first, modifiers, typeParameters: angled?.text ?? '', type, name }
  const isSurelyJava =
    modifiers.length > 0 || (primitives.has(first.text) && !reading.hasValue(first.text))
  return is(name.next, '(')
    ? method(heading, isSurelyJava, reading)
    : variable(heading, isSurelyJava, reading)
}

function method(heading: Heading, isSurelyJava: boolean, reading: Reading): Habit | undefined {
  const { first, modifiers, typeParameters, type, name } = heading
  const closer = name.next?.partner
  const parameters = name.next && closer && readJavaParameters(name.next, reading)
  if (!closer || !parameters) return undefined
  const thrown = is(closer.next, 'throws') ? restOf(closer.next) : []
  const last = thrown.find(({ next }) => is(next, '{', ';')) ?? closer
  const end = closerOf(last.next, '{')
  if (!isSurelyJava && !end && parameters.length === 0) return undefined
  const written = `${access(modifiers)}def ${name.text}${typeParameters}(${parameters.join(', ')}): ${type.text}${end ? ' =' : ''}`
  const span = spanOf(first, last)
  return {
    cause: 'java-method',
    words: `This is a method as Java writes it. In Scala it starts with \`def\`, and each type follows its name: ${quote(written)}.`,
    span,
    reach: end && spanOf(first, end),
    edits: [replace(span, written)],
    defines: name.text,
  }
}

function variable(heading: Heading, isSurelyJava: boolean, reading: Reading): Habit | undefined {
  const { first, modifiers, type, name } = heading
  const value = is(name.next, '=') ? name.next?.next : undefined
  if (!value && !(is(name.next, ';') || (isSurelyJava && endsLine(name)))) return undefined
  if (!value && !isSurelyJava && /^\p{Lu}\w*$/u.test(type.text) && type.text !== 'String')
    return undefined
  const keyword =
    !modifiers.includes('final') && (!value || reading.assignsLater(name)) ? 'var' : 'val'
  const written = `${access(modifiers)}${keyword} ${name.text}: ${type.text}`
  const span = spanOf(first, name)
  const end = type.text.startsWith('Array[') ? closerOf(value, '{') : undefined
  const elements = value && end ? [replace(value, 'Array('), replace(end, ')')] : []
  return {
    cause: 'java-variable',
    words: `This declares ${quote(name.text)} as Java does, with the type first. In Scala it starts with \`val\` or \`var\`, and the type follows the name: ${quote(`${written} = ...`)}.`,
    span,
    edits: value && [replace(span, written), ...elements],
    defines: name.text,
  }
}

function constructor(
  first: Token,
  type: JavaType,
  opener: Token,
  hasModifier: boolean,
  reading: Reading,
): Habit | undefined {
  const end = closerOf(opener.partner?.next, '{')
  const parameters = end && readJavaParameters(opener, reading)
  if (!end || !opener.partner || !parameters || (!hasModifier && parameters.length === 0))
    return undefined
  const span = spanOf(first, opener.partner)
  if (!reading.failsIn(span)) return undefined
  return {
    cause: 'java-constructor',
    words: `This is a constructor as Java writes it. In Scala its parameters follow the name of the class: ${quote(`class ${type.text}(${parameters.join(', ')})`)}.`,
    span,
    reach: spanOf(first, end),
  }
}

function access(modifiers: string[]): string {
  const kept = modifiers.find((each) => each === 'private' || each === 'protected')
  return kept ? `${kept} ` : ''
}

const modifier: Recogniser = (token, reading) => {
  const next = nextInLine(token)
  const starters = ['class', 'object', 'trait', 'interface', 'enum', 'def', 'val', 'var', 'case']
  if (!is(token, 'public', 'static') || !next) return undefined
  if (!is(next, ...starters, ...javaModifiers, 'override')) return undefined
  if (!reading.failsIn(spanOf(token, next))) return undefined
  const rest = restOf(token)
  const name = rest.find(({ previous }) => is(previous, ...starters) && !is(previous, 'case'))
  const common = { span: token, reach: spanOf(token, next), defines: name?.text }
  return is(token, 'public')
    ? {
        cause: 'java-public',
        words: 'Scala has no `public`: a definition is public unless it is marked otherwise.',
        edits: [drop(token)],
        ...common,
      }
    : {
        cause: 'java-static',
        words:
          'Scala has no `static`: a member that belongs to no instance is written in an `object`.',
        edits: [drop(token)],
        ...common,
      }
}

const parameters: Recogniser = (opener, reading) => {
  const closer = closerOf(opener, '(')
  const name = is(opener.previous, ']') ? opener.previous?.partner?.previous : opener.previous
  if (!closer || !is(name?.previous, 'def', 'class')) return undefined
  const written = readJavaParameters(opener, reading)
  if (!written?.length || !reading.cannotParse(opener, closer)) return undefined
  const list = `(${written.join(', ')})`
  const span = spanOf(opener, closer)
  const end = restOf(opener).at(-1) ?? closer
  return {
    cause: 'java-parameters',
    words: `${written.length > 1 ? 'These parameters have their types' : 'This parameter has its type'} first, as in Java. In Scala the type follows the name: ${quote(list)}.`,
    span,
    reach: spanOf(opener, end),
    edits: [replace(span, list)],
  }
}

const typeAfterVal: Recogniser = (keyword, reading) => {
  const type = is(keyword, 'val', 'var') ? readJavaType(keyword.next, reading) : undefined
  const name = nextInLine(type?.last)
  if (!type || !isName(name) || !is(name.next, '=') || !reading.cannotParse(keyword, name))
    return undefined
  const written = `${keyword.text} ${name.text}: ${type.text}`
  const span = spanOf(keyword, name)
  return {
    cause: 'java-variable',
    words: `The type comes before ${quote(name.text)}, as in Java. In Scala it follows the name: ${quote(written)}.`,
    span,
    edits: [replace(span, written)],
    defines: name.text,
  }
}

const scalaKeywords = new Map([
  ['let', 'val'],
  ['const', 'val'],
  ['function', 'def'],
  ['func', 'def'],
  ['fun', 'def'],
  ['fn', 'def'],
  ['interface', 'trait'],
])

const otherKeyword: Recogniser = (token, reading) => {
  const meant = scalaKeywords.get(token.text)
  const name = meant && nextInLine(token)
  if (!meant || !name || !isName(name) || reading.hasValue(token.text)) return undefined
  if (!startsStatement(token) && !is(token.previous, 'public')) return undefined
  const follows = { val: ['=', ':'], def: ['('] }[meant] ?? ['{', ':', 'extends', '<', '[']
  const end = restOf(token).at(-1) ?? name
  if (!is(name.next, ...follows) || !(reading.rejects(token) || reading.cannotParse(token, end)))
    return undefined
  const keyword = meant === 'val' && reading.assignsLater(name) ? 'var' : meant
  return {
    cause: 'keyword-from-other-language',
    words: `Scala has no ${quote(token.text)}: its word for this is ${quote(keyword)}.`,
    span: token,
    reach: spanOf(token, end),
    edits: [replace(token, keyword)],
    defines: name.text,
  }
}

const implementsClause: Recogniser = (token, reading) => {
  if (!is(token, 'implements') || !isName(token.next) || !reading.cannotParse(token, token))
    return undefined
  let first = token
  while (first.previous && !startsStatement(first)) first = first.previous
  const word = restOf(first).some((each) => is(each, 'extends')) ? 'with' : 'extends'
  const commas = restOf(token).filter((each) => is(each, ','))
  return {
    cause: 'java-implements',
    words: `Scala has no \`implements\`: the first parent follows \`extends\`, and each further one follows \`with\`.`,
    span: token,
    edits: [replace(token, word), ...commas.map((comma) => replace(comma, ' with'))],
  }
}

const throwsClause: Recogniser = (token, reading) => {
  const last = is(token, 'throws') && restOf(token).find(({ next }) => is(next, '=', '{'))
  if (!last || !token.previous || !isName(token.next)) return undefined
  if (!reading.failsIn(spanOf(token, last), 'type-argument-count', 'unexpected-token'))
    return undefined
  return {
    cause: 'java-throws',
    words: 'Scala has no `throws` clause: a method may throw any exception without declaring it.',
    span: spanOf(token, last),
    reach: spanOf(token, restOf(token).at(-1) ?? last),
    edits: [replace({ from: token.previous.to, to: last.to }, '')],
  }
}

const enumWithoutCase: Recogniser = (token, reading) => {
  const name = is(token, 'enum') && reading.isScala3 ? token.next : undefined
  const opener = name?.next
  const closer = closerOf(opener, '{')
  if (!opener?.next || !closer || !reading.failsIn(spanOf(token, closer))) return undefined
  if (!partsIn(opener, ',').every(([first, more]) => isName(first) && (!more || is(more, ';'))))
    return undefined
  if (opener.next === closer) return undefined
  return {
    cause: 'java-enum',
    words: `This lists the values of the enum as Java does. In Scala the list starts with \`case\`: ${quote(`case ${opener.next.text}, ...`)}.`,
    span: spanOf(token, closer),
    edits: [replace(opener.next, `case ${opener.next.text}`)],
  }
}

export const javaDeclarations: Recogniser[] = [
  member,
  modifier,
  parameters,
  typeAfterVal,
  otherKeyword,
  implementsClause,
  throwsClause,
  enumWithoutCase,
]
