// Operators, brackets and types as Java writes them.
import { replace } from '../../../shared/edits'
import { quote } from '../../sentences'
import { endsValue, isLiteral, isName, type Reading, type Recogniser } from './habit'
import { primitives, readAngled, readJavaType } from './java-types'
import { closerOf, expressionFrom, is, isAttached, nextInLine, partsIn, restOf } from './tokens'
import { endsLine, spanOf, startOfExpression, startsStatement, type Token } from './tokens'

const conditional: Recogniser = (mark, reading) => {
  if (!is(mark, '?') || !mark.previous || !endsValue(mark.previous)) return undefined
  const rest = expressionFrom(nextInLine(mark))
  const colon = rest.findIndex((each) => is(each, ':'))
  const [yes, yesEnd, no, last] = [rest[0], rest[colon - 1], rest[colon + 1], rest.at(-1)]
  if (!yes || !yesEnd || !no || !last) return undefined
  if (!reading.rejects(mark) && !reading.cannotParse(mark, last)) return undefined
  const first = startOfExpression(mark.previous)
  const test = reading.textOf(first, mark.previous)
  const condition = first.partner === mark.previous ? test : `(${test})`
  const written = `if ${condition} ${reading.textOf(yes, yesEnd)} else ${reading.textOf(no, last)}`
  const span = spanOf(first, last)
  return {
    cause: 'java-conditional',
    words: `Scala has no \`? :\` operator, because its \`if\` gives a value: ${quote(rest.some((each) => is(each, '?')) ? 'if (test) a else b' : written)}.`,
    span,
    edits: [replace(span, written)],
  }
}

const indexInSquareBrackets: Recogniser = (opener, reading) => {
  const closer = closerOf(opener, '[')
  const { previous, next: index } = opener
  if (!closer?.previous || !previous || !index || !isAttached(opener)) return undefined
  if (!is(previous, ')') && !(isName(previous) && reading.hasValue(previous.text))) return undefined
  if (!isIndex(opener, reading)) return undefined
  let last = closer
  const edits = [replace(opener, '('), replace(closer, ')')]
  for (; last.next?.partner && is(last.next, '['); last = last.next.partner)
    edits.push(replace(last.next, '('), replace(last.next.partner, ')'))
  const span = spanOf(opener, last)
  const isAssigned = is(last.next, '=') && reading.cannotParse(opener, last)
  if (!isAssigned && !reading.failsIn(span)) return undefined
  const holder = is(previous, ')') ? '...' : previous.text
  const inside = reading.textOf(index, closer.previous)
  const method = pythonSlice(inside)
  const meant = method ?? `(${inside})`
  return {
    cause: 'index-in-square-brackets',
    words: `Square brackets hold only types in Scala. ${method ? 'A method picks this part' : 'An index or a key is written in parentheses'}: ${quote(holder + meant)}.`,
    span,
    reach: spanOf(previous, last.next && isAssigned ? last.next : last),
    edits: method ? [replace(spanOf(opener, closer), method)] : edits,
  }
}

/** `xs[i]` and not `xs[T]`, `xs[int]` or `xs[i.type]`. */
function isIndex(opener: Token, reading: Reading): boolean {
  const [inside = [], more] = partsIn(opener, ',')
  const [first] = inside
  if (!first || more || inside.some(({ text }) => /^(?:type$|\p{Lu})/u.test(text))) return false
  return isLiteral(first) || is(first, '-', ':') || reading.hasValue(first.text)
}

function pythonSlice(inside: string): string | undefined {
  if (inside === '-1') return '.last'
  if (inside === '::-1') return '.reverse'
  const [slice, from, to] = /^(\w*) ?: ?(\w*)$/.exec(inside) ?? []
  if (!slice) return undefined
  return from && to ? `.slice(${from}, ${to})` : to ? `.take(${to})` : `.drop(${from || 0})`
}

const angleBrackets: Recogniser = (name, reading) => {
  const opener = name.next
  if (!isName(name) || !opener || !isAttached(opener) || !is(opener, '<', '<>', '<?'))
    return undefined
  if (!/^\p{Lu}/u.test(name.text) && !is(name.previous, 'def')) return undefined
  const angled = readAngled(opener)
  if (!angled) return undefined
  const isMade = is(name.previous, 'new')
  if (!isMade && !reading.failsIn(spanOf(opener, angled.last.next ?? angled.last))) return undefined
  const written = angled.text === '[]' ? '' : angled.text
  return {
    cause: 'angle-brackets',
    words: written
      ? `Scala puts type arguments and type parameters in square brackets, where Java has \`<\` and \`>\`: ${quote(name.text + written)}.`
      : `Scala has no \`<>\`: ${quote(name.text)} alone leaves the type arguments to the compiler.`,
    span: spanOf(name, angled.last),
    reach: spanOf(name, restOf(angled.last.next).at(-1) ?? angled.last.next ?? angled.last),
    edits: [replace(spanOf(opener, angled.last), written)],
    defines: is(name.previous, 'def', 'class', 'trait') ? name.text : undefined,
  }
}

const arrayType: Recogniser = (name, reading) => {
  const closer = closerOf(name.next, '[')
  const size = name.next?.next
  if (!closer?.previous || !size || !reading.failsIn(spanOf(name, closer))) return undefined
  const element = primitives.get(name.text) ?? name.text
  const isMade = is(name.previous, 'new') && [...primitives.values()].includes(element)
  const type = size === closer ? readJavaType(name, reading) : undefined
  if (!type && !(isMade && size !== closer)) return undefined
  const written = type?.text ?? `Array[${element}](${reading.textOf(size, closer.previous)})`
  const span = spanOf(name, type?.last ?? closer)
  return {
    cause: 'java-array',
    words: `This is an array as Java writes it. In Scala, \`Array\` is a class like any other: ${quote((type ? '' : 'new ') + written)}.`,
    span,
    edits: [replace(span, written)],
  }
}

const voidType: Recogniser = (token, reading) =>
  is(token, 'void') && is(token.previous, ':', '=>', '[') && reading.rejects(token)
    ? {
        cause: 'java-void',
        words: 'Scala has no `void`: a method with no useful result has the type `Unit`.',
        span: token,
        reach: token,
        edits: [replace(token, 'Unit')],
      }
    : undefined

const cast: Recogniser = (opener, reading) => {
  const closer = closerOf(opener, '(')
  const type =
    closer && !endsValue(opener.previous) ? readJavaType(opener.next, reading) : undefined
  const first = nextInLine(closer)
  if (!type || type.last.next !== closer || is(opener.previous, 'if', 'while')) return undefined
  if (!first || !(isName(first) || isLiteral(first) || is(first, '('))) return undefined
  const rest = expressionFrom(first)
  const last =
    rest.find(({ next }) => !next || !isAttached(next) || next.kind === 'operator') ?? rest.at(-1)
  const isNumber = /^(?:Byte|Short|Char|Int|Long|Float|Double)$/.test(type.text)
  // `(Shop) open door` is an infix call.
  if (!last || (!isNumber && last !== rest.at(-1)) || (!isNumber && !reading.hasValue(first.text)))
    return undefined
  if (!reading.failsIn(spanOf(opener, last)) && !reading.cannotParse(opener, rest.at(-1) ?? last))
    return undefined
  const method = isNumber ? `to${type.text}` : `asInstanceOf[${type.text}]`
  const written = `${reading.textOf(first, last)}.${method}`
  const span = spanOf(opener, last)
  return {
    cause: 'java-cast',
    words: `This is a cast as Java writes it. In Scala a method does that: ${quote(written)}.`,
    span,
    edits: [replace(span, written)],
  }
}

const instanceOf: Recogniser = (token, reading) => {
  const type = is(token, 'instanceof') ? readJavaType(token.next, reading) : undefined
  if (!type || !token.previous || !reading.rejects(token)) return undefined
  const written = `.isInstanceOf[${type.text}]`
  return {
    cause: 'java-instanceof',
    words: `Scala has no \`instanceof\`. It tests a type with ${quote(written)}, or with a \`match\`.`,
    span: spanOf(token, type.last),
    reach: spanOf(token, type.last),
    edits: [replace({ from: token.previous.to, to: type.last.to }, written)],
  }
}

/** `a -> b` is a pair, unless `a` is a new name that the rest uses. */
const thinArrow: Recogniser = (arrow, reading) => {
  const before = is(arrow, '->') ? arrow.previous : undefined
  if (!before || !endsValue(before)) return undefined
  const first = before.partner ?? before
  const names = before.partner ? partsIn(first, ',').map(([name]) => name) : [before]
  const last = expressionFrom(arrow.next).at(-1)
  if (!last || !arrow.next || !names.every((name) => isName(name) && reading.rejects(name)))
    return undefined
  const used = reading.textOf(arrow.next, last).split(/[^\p{L}\p{N}_]+/u)
  const isPassed =
    is(first.previous, '(', '{') && !/^\p{Lu}/u.test(first.previous?.previous?.text ?? '')
  if (
    !(isPassed || is(first.previous, '=')) ||
    !names.some((name) => name && used.includes(name.text))
  )
    return undefined
  return {
    cause: 'java-lambda',
    words: `A lambda has \`=>\` in Scala: ${quote(`${reading.textOf(first, before)} => ...`)}. The arrow \`->\` makes a pair.`,
    span: spanOf(first, arrow),
    reach: spanOf(first, last),
    edits: [replace(arrow, '=>')],
  }
}

const incrementFirst: Recogniser = (token, reading) => {
  const name = is(token, '++', '--') && startsStatement(token) ? token.next : undefined
  if (!isName(name) || !isAttached(name) || !reading.rejects(token)) return undefined
  const written = `${name.text} ${token.text.charAt(0)}= 1`
  return {
    cause: 'increment-operator',
    words: `Scala has no ${quote(token.text)} on numbers. Its form for a \`var\` is ${quote(written)}.`,
    span: spanOf(token, name),
    edits: [replace(spanOf(token, name), written)],
  }
}

const incrementLast: Recogniser = (token, reading) => {
  const name = is(token, '++', '--') && isAttached(token) ? token.previous : undefined
  if (!isName(name) || !(endsLine(token) || is(token.next, ';', '}', ')'))) return undefined
  // Where the compiler has found the type of a `val`, the diagnosis of the member says more.
  const isRejected =
    reading.lacksOn(token, 'Int', 'Long', 'Double') && reading.isVariable(name.text)
  if (!isRejected && !reading.cannotParse(token, token)) return undefined
  const operation = ` ${token.text.charAt(0)}= 1`
  return {
    cause: 'increment-operator',
    words: `Scala has no ${quote(token.text)} on numbers. Its form for a \`var\` is ${quote(name.text + operation)}.`,
    span: token,
    reach: spanOf(name, token.next ?? token),
    // Inside an expression it also gives a value, which `+=` does not.
    edits: is(token.next, ')') ? undefined : [replace(token, operation)],
  }
}

export const javaExpressions: Recogniser[] = [
  conditional,
  indexInSquareBrackets,
  angleBrackets,
  arrayType,
  voidType,
  cast,
  instanceOf,
  thinArrow,
  incrementFirst,
  incrementLast,
]
