// Lines that open a block as Python does.
import { replace, type Edit } from '../../../shared/edits'
import { quote } from '../../sentences'
import { isName, type Reading, type Recogniser } from './habit'
import { closerOf, is, lastInBlock, lastInLine, partsIn, restOf, spanOf } from './tokens'
import { closingBrace, startsLine, type Token } from './tokens'

/** The colon that ends this token's line, with an indented line under it. */
function colonOf(first: Token): Token | undefined {
  const last = startsLine(first) ? lastInLine(first) : undefined
  return is(last, ':') && (last?.next?.indent ?? 0) > first.indent ? last : undefined
}

/** The first token of the last line of this token's block. */
function lastLineOf(token: Token): Token {
  let first = lastInBlock(token)
  while (first.previous && !startsLine(first)) first = first.previous
  return first
}

/** Scala 2 needs braces around what is indented. */
function block(first: Token, colon: Token, heading: string, { isScala3 }: Reading): Edit[] {
  const span = spanOf(first, colon)
  if (isScala3) return [replace(span, heading)]
  return [replace(span, `${heading} {`), closingBrace(first)]
}

const method: Recogniser = (token, reading) => {
  const colon = is(token, 'def') ? colonOf(token) : undefined
  const name = token.next
  const closer = closerOf(name?.next, '(')
  if (!colon?.previous || !name?.next || !closer?.next) return undefined
  const arrow = is(closer.next, '->') ? closer.next : undefined
  const end = lastInBlock(token)
  // A result type may stand on the line after the colon.
  const hasResultBelow =
    /^\p{Lu}/u.test(colon.next?.text ?? '') && restOf(colon.next).some((each) => is(each, '='))
  if ((!arrow && closer.next !== colon) || hasResultBelow || !reading.failsIn(spanOf(token, end)))
    return undefined
  const parameters = partsIn(name.next, ',')
  const areTyped = parameters.every(([, second]) => is(second, ':'))
  const result = arrow?.next ? `: ${reading.textOf(arrow.next, colon.previous)}` : ''
  const heading = `${reading.textOf(token, closer)}${result} =`
  const untyped = parameters.map(([first, ...rest]) =>
    first ? (rest.length > 0 ? reading.textOf(first, rest.at(-1)) : `${first.text}: ...`) : '',
  )
  // A method with `return` needs its result type written.
  const needed = result || (is(lastLineOf(token), 'return') ? ': ...' : '')
  const shown = `def ${name.text}(${untyped.join(', ')})${needed} =`
  return {
    cause: 'python-def',
    words: `This is a method as Python writes it. In Scala ${areTyped ? '' : 'each parameter needs a type, and '}the body follows \`=\`, not a colon: ${quote(shown)}.`,
    span: spanOf(token, colon),
    reach: spanOf(token, end),
    edits: areTyped ? block(token, colon, heading, reading) : undefined,
    defines: name.text,
  }
}

const parentInParentheses: Recogniser = (token, reading) => {
  const colon = is(token, 'class') ? colonOf(token) : undefined
  const name = token.next
  const parent = name?.next?.next
  if (!colon || !name?.next || !parent || !/^\p{Lu}/u.test(parent.text)) return undefined
  if (closerOf(name.next, '(') !== parent.next || parent.next?.next !== colon) return undefined
  if (!reading.cannotParse(parent, parent)) return undefined
  const heading = `class ${name.text} extends ${parent.text}`
  return {
    cause: 'python-class',
    words: `The parent is written in parentheses, as in Python. In Scala those hold parameters, and a parent follows \`extends\`: ${quote(heading)}.`,
    span: spanOf(token, colon),
    reach: spanOf(token, lastInBlock(token)),
    edits: block(token, colon, reading.isScala3 ? `${heading}:` : heading, reading),
  }
}

const control: Recogniser = (token, reading) => {
  const colon = is(token, 'if', 'elif', 'else', 'while', 'for', 'try') ? colonOf(token) : undefined
  const heading = colon && scalaHeading(token, colon, reading)
  if (!colon || !heading) return undefined
  let end = lastInBlock(token)
  // Scala 3 may pass an indented argument in a condition, and go on with `then` or `do`.
  if (is(end.next, 'then', 'do', 'yield')) return undefined
  while (
    end.next?.indent === token.indent &&
    is(end.next, 'elif', 'else', 'except') &&
    colonOf(end.next)
  )
    end = lastInBlock(end.next)
  if (!is(token, 'elif', 'else') && !reading.cannotParse(token, end)) return undefined
  const arrow = is(token, 'for') ? ', and has `<-` in the place of `in`' : ''
  const shown = is(token, 'try')
    ? 'try { ... } catch { case e: Exception => ... }'
    : `${heading}${reading.isScala3 ? '' : ' { ... }'}`
  return {
    cause: 'python-block',
    words: `This ${quote(token.text)} ends in a colon, as in Python. Scala puts no colon there${arrow}: ${quote(shown)}.`,
    span: spanOf(token, colon),
    reach: spanOf(token, end),
    edits: block(token, colon, heading, reading),
  }
}

function scalaHeading(keyword: Token, colon: Token, reading: Reading): string | undefined {
  const [first, last] = [keyword.next, colon.previous]
  if (first === colon) return is(keyword, 'else', 'try') ? keyword.text : undefined
  if (!first || !last || is(keyword, 'else', 'try')) return undefined
  const tokens = restOf(first)
  if (tokens.some((each) => is(each, 'then', 'do', 'yield', '<-'))) return undefined
  const afterParentheses = closerOf(first, '(')?.next
  if (!is(keyword, 'for') && isName(afterParentheses) && !is(afterParentheses, 'and', 'or'))
    return undefined
  const inside = is(keyword, 'for') ? generator(tokens, last, reading) : reading.textOf(first, last)
  if (!inside) return undefined
  const word = is(keyword, 'elif') ? 'else if' : keyword.text
  if (reading.isScala3) return `${word} ${inside} ${word.endsWith('if') ? 'then' : 'do'}`
  return first.partner === last ? `${word} ${inside}` : `${word} (${inside})`
}

/** `x in xs` as `x <- xs`, given its tokens and the last of them. */
export function generator(tokens: Token[], last: Token, reading: Reading): string | undefined {
  const [first] = tokens
  const word = tokens.find((each) => is(each, 'in'))
  if (!first || !word?.previous || !word.next || word === first) return undefined
  const names = reading.textOf(first, word.previous)
  const [range, start, limit] =
    /^range\((?:([^,]+), ?)?([^,]+)\)$/.exec(reading.textOf(word.next, last)) ?? []
  const source = range ? `${start ?? 0} until ${limit}` : reading.textOf(word.next, last)
  return `${/^[^(].*,/.test(names) ? `(${names})` : names} <- ${source}`
}

const elseIf: Recogniser = (token, reading) => {
  const closer = is(token, 'elif', 'elseif', 'elsif')
    ? token.next && (token.next.partner ?? token)
    : undefined
  if (!closer || is(token.previous, 'def', 'val', 'var', '.')) return undefined
  let end = restOf(token).at(-1) ?? token
  if (!end.partner) end = lastInBlock(token)
  if (!reading.rejects(token) && !reading.cannotParse(token, end)) return undefined
  return {
    cause: 'python-elif',
    words: `Scala has no ${quote(token.text)}: it writes \`else if\`.`,
    span: token,
    reach: spanOf(token, end.next && is(end.next, 'else') ? end.next : end),
    edits: [replace(token, 'else if')],
  }
}

const fromImport: Recogniser = (token, reading) => {
  const rest = is(token, 'from') && startsLine(token) ? restOf(token) : []
  const word = rest.find((each) => is(each, 'import'))
  const last = rest.at(-1)
  if (!token.next || !word?.previous || !word.next || !last || word === token.next) return undefined
  const names = reading.textOf(word.next, last)
  const members =
    names === '*' && !reading.isScala3 ? '_' : word.next === last ? names : `{${names}}`
  const written = `import ${reading.textOf(token.next, word.previous)}.${members}`
  return {
    cause: 'python-import',
    words: `This is an import as Python writes it. Scala has no \`from\`: ${quote(written)}.`,
    span: spanOf(token, last),
    edits: [replace(spanOf(token, last), written)],
    defines: last.text,
  }
}

export const pythonBlocks: Recogniser[] = [method, parentInParentheses, control, elseIf, fromImport]
