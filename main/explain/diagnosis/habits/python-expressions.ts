// Operators, literals and comments as Python writes them.
import { replace } from '../../../shared/edits'
import { quote } from '../../sentences'
import { endsValue, isLiteral, isName, type Recogniser } from './habit'
import { generator } from './python-blocks'
import { closerOf, endsLine, expressionFrom, is, isAttached, lastInLine } from './tokens'
import { nextInLine, partsIn, spanOf, startOfExpression, startsLine } from './tokens'

const lambda: Recogniser = (token, reading) => {
  const first = is(token, 'lambda') ? nextInLine(token) : undefined
  let colon = first
  while (isName(colon) || is(colon, ',')) colon = nextInLine(colon)
  const last = is(colon, ':') ? expressionFrom(colon).at(-1) : undefined
  if (!first || !colon?.previous || !last || first === colon) return undefined
  if (!reading.rejects(token) && !reading.cannotParse(token, last)) return undefined
  const names = reading.textOf(first, colon.previous)
  const written = `${first === colon.previous ? names : `(${names})`} =>`
  return {
    cause: 'python-lambda',
    words: `Scala has no word \`lambda\`: the parameters stand before an arrow, as in ${quote(`${written} ...`)}.`,
    span: spanOf(token, colon),
    reach: spanOf(token, last),
    edits: [replace(spanOf(token, colon), written)],
  }
}

const andOr: Recogniser = (token, reading) => {
  if (!is(token, 'and', 'or') || is(token.previous, '.') || !reading.lacksOn(token, 'Boolean'))
    return undefined
  const operator = is(token, 'and') ? '&&' : '||'
  return {
    cause: 'python-operator',
    words: `Scala has no ${quote(token.text)}: it writes ${quote(operator)}.`,
    span: token,
    reach: token,
    edits: [replace(token, operator)],
  }
}

const not: Recogniser = (token, reading) => {
  const rest = is(token, 'not') ? expressionFrom(nextInLine(token)) : []
  const [first] = rest
  const last =
    rest.find(({ next }) => is(next, 'and', 'or', '&&', '||', 'then', 'do')) ?? rest.at(-1)
  if (!first || !last || !(isName(first) || is(first, '('))) return undefined
  const isMisread = !reading.hasValue('not') && reading.cannotParse(first, last) && isName(first)
  if (!reading.rejects(token) && !isMisread) return undefined
  const isSimple = !rest.some(({ kind, from }) => kind === 'operator' && from < last.from)
  const operand = reading.textOf(first, last)
  const written = isSimple ? `!${operand}` : `!(${operand})`
  return {
    cause: 'python-operator',
    words: `Scala has no \`not\`: it writes ${quote(written)}.`,
    span: spanOf(token, last),
    reach: spanOf(token, last),
    edits: [replace(spanOf(token, last), written)],
  }
}

const power: Recogniser = (token, reading) =>
  is(token, '**') && reading.lacksOn(token, 'Int', 'Long', 'Float', 'Double')
    ? {
        cause: 'python-operator',
        words: 'Scala has no `**` on numbers. `math.pow(a, b)` gives a power, as a `Double`.',
        span: token,
        reach: token,
      }
    : undefined

const singleQuotes: Recogniser = (token, reading) => {
  if (!is(token, "'")) return undefined
  const prefix = isAttached(token) && isName(token.previous) ? token.previous : undefined
  // Scala 3 quotes code with `'{` and `'[`.
  if (prefix ? !is(prefix, 'f', 's') : is(token.next, '{', '[')) return undefined
  const line = reading.textOf(token, lastInLine(token))
  const [quoted, text] = /^'((?:[^'\\]|\\.)*)'(?![\p{L}\p{N}])/u.exec(line) ?? []
  if (!quoted || text === undefined) return undefined
  const span = { from: (prefix ?? token).from, to: token.from + quoted.length }
  if (!reading.failsIn(span, 'single-quoted-string')) return undefined
  const escaped = text.replaceAll('"', '\\"')
  const written = prefix ? `s"${escaped.replace(/(?<!\$)\{/g, '$${')}"` : `"${escaped}"`
  return {
    cause: 'text-in-single-quotes',
    words: `Single quotes hold exactly one character in Scala. Text is written in double quotes: ${quote(written)}.`,
    span,
    edits: [replace(span, written)],
  }
}

const comment: Recogniser = (token, reading) => {
  if (!/^#+$/.test(token.text) || (isAttached(token) && !startsLine(token))) return undefined
  if (!reading.failsIn(token)) return undefined
  return {
    cause: 'python-comment',
    words: 'A comment starts with `//` in Scala, and not with `#`.',
    span: spanOf(token, lastInLine(token)),
    edits: [replace(token, '//')],
  }
}

const list: Recogniser = (opener, reading) => {
  const closer = closerOf(opener, '[')
  const { previous } = opener
  if (!closer || !is(previous, '=', '(', ',', '<-', 'return', '++', '==', '=>')) return undefined
  // Scala 3 starts a type lambda or a polymorphic function this way.
  if (is(closer.next, '=>', '=>>', '?=>') || !reading.cannotParse(opener, closer)) return undefined
  const span = spanOf(opener, closer)
  const inside = partsIn(opener, '').flat()
  const loop = inside.find((each) => is(each, 'for'))
  if (loop?.previous && opener.next && closer.previous) {
    const after = inside.slice(inside.indexOf(loop) + 1)
    const source = generator(after, closer.previous, reading)
    const written = `for (${source}) yield ${reading.textOf(opener.next, loop.previous)}`
    return source
      ? {
          cause: 'python-comprehension',
          words: `This is a list comprehension as Python writes it. Scala has \`for\` and \`yield\`: ${quote(written)}.`,
          span,
          edits: [replace(span, written)],
        }
      : undefined
  }
  const edits = []
  for (let token = opener; token.next && token.from < closer.from; token = token.next)
    if (is(token, '[') && token.partner && !isName(token.previous))
      edits.push(replace(token, 'List('), replace(token.partner, ')'))
  return {
    cause: 'python-list',
    words: `Square brackets hold only types in Scala. A list is made with ${inside.length > 0 ? '`List(...)`' : '`List()`'}.`,
    span,
    edits,
  }
}

const dictionary: Recogniser = (opener, reading) => {
  const closer = is(opener.previous, '=', '(') ? closerOf(opener, '{') : undefined
  if (!closer || !isLiteral(opener.next) || !reading.failsIn(spanOf(opener, closer)))
    return undefined
  const parts = partsIn(opener, ',')
  const colons = parts.flatMap(([key, colon, value]) =>
    isLiteral(key) && colon && is(colon, ':') && (parts.length > 1 || isLiteral(value))
      ? colon
      : [],
  )
  const isMap = colons.length === parts.length
  if (!isMap && (parts.length < 2 || !parts.every((part) => part.length === 1))) return undefined
  const brackets = [replace(opener, isMap ? 'Map(' : 'List('), replace(closer, ')')]
  return {
    cause: 'collection-in-braces',
    words: isMap
      ? 'Braces hold a block in Scala, and not a dictionary. A map is made with `Map(key -> value, ...)`.'
      : 'Braces hold a block in Scala, and not the elements of a collection. Those follow its name, as in `List(1, 2)`.',
    span: spanOf(opener, closer),
    edits: [...brackets, ...colons.map((colon) => replace(colon, ' ->'))],
  }
}

const valueBeforeIf: Recogniser = (token, reading) => {
  if (!is(token, 'if') || startsLine(token) || !token.previous || !endsValue(token.previous))
    return undefined
  const word = expressionFrom(token).find((each) => is(each, 'else'))
  const last = expressionFrom(word).at(-1)
  if (!token.next || !word?.previous || !last || endsLine(word) || !reading.failsIn(token))
    return undefined
  const isOwnIf =
    expressionFrom(token).some((each) => is(each, 'then')) ||
    (is(token.next, '(') && token.next.partner?.next !== word)
  if (isOwnIf) return undefined
  const first = startOfExpression(token.previous)
  const test = reading.textOf(token.next, word.previous).replace(/^\(([^()]*)\)$/, '$1')
  const written = `if (${test}) ${reading.textOf(first, token.previous)} ${reading.textOf(word, last)}`
  return {
    cause: 'python-conditional',
    words: `The value comes before its \`if\`, as in Python. In Scala the test comes first: ${quote(written)}.`,
    span: spanOf(first, last),
    edits: [replace(spanOf(first, last), written)],
  }
}

const capitalBoolean: Recogniser = (token, reading) =>
  is(token, 'True', 'False') && !is(token.previous, '.') && reading.failsIn(token, 'unknown-name')
    ? {
        cause: 'python-boolean',
        words: `Scala writes ${quote(token.text)} in lower case: ${quote(token.text.toLowerCase())}.`,
        span: token,
        reach: token,
        edits: [replace(token, token.text.toLowerCase())],
      }
    : undefined

const methodsForFunctions = new Map([
  ['len', 'size'],
  ['str', 'toString'],
  ['sum', 'sum'],
  ['sorted', 'sorted'],
  ['reversed', 'reverse'],
])

const builtInFunction: Recogniser = (token, reading) => {
  const method = methodsForFunctions.get(token.text)
  const opener = token.next
  const closer = method ? closerOf(opener, '(') : undefined
  if (!opener?.next || !closer?.previous || is(token.previous, '.')) return undefined
  const [argument = [], more] = partsIn(opener, ',')
  if (argument.length === 0 || more || reading.definesMethod(token.text)) return undefined
  if (!reading.failsIn(token, 'unknown-name')) return undefined
  const inside = reading.textOf(opener.next, closer.previous)
  const isSimple = argument.every(
    (each, index) =>
      index === 0 || (isAttached(each) && each.kind !== 'operator') || is(each, ')', ']'),
  )
  const written = `${isSimple ? inside : `(${inside})`}.${method}`
  return {
    cause: 'python-function',
    words: `Scala has no function ${quote(token.text)}, as Python has. Here that is the job of a method, as in ${quote(written)}.`,
    span: token,
    reach: token,
    edits: [replace(spanOf(token, closer), written)],
  }
}

export const pythonExpressions: Recogniser[] = [
  lambda,
  andOr,
  not,
  power,
  singleQuotes,
  comment,
  list,
  dictionary,
  valueBeforeIf,
  capitalBoolean,
  builtInFunction,
]
