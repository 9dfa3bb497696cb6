// A missing `:` or `=` after a method's parameters. Other languages do not need them.
import { quote } from '../../sentences'
import { isName, putAfter, type Recogniser } from './habit'
import { is, nextInLine, restOf, spanOf } from './tokens'

const procedure: Recogniser = (token, reading) => {
  const heading = is(token, 'def') && !is(token.next, 'this') ? restOf(token) : []
  const opener = heading.find((each) => is(each, '{', '='))
  if (!opener?.previous || !is(opener, '{')) return undefined
  const lacks = `${quote(token.next?.text ?? '')} has no \`=\` before its body`
  const common = {
    cause: 'method-without-equals',
    span: opener,
    edits: [putAfter(opener.previous, ' =')],
  }
  if (heading.some((each) => is(each, ':') && each.from < opener.from)) {
    const end = opener.partner
    // Braces after a type may also refine it, with declarations.
    if (!end || is(end.next, '=') || is(opener.next, 'type', 'def')) return undefined
    if (!reading.cannotParse(opener, end)) return undefined
    const words = `${lacks}, so the braces are read as a part of its result type.`
    return { ...common, words, reach: spanOf(token, end) }
  }
  if (!reading.hasMessageAt(opener, 'procedure-syntax')) return undefined
  return {
    ...common,
    words: reading.isScala3
      ? `${lacks}. Only Scala 2 allows that, and the method then returns \`Unit\`.`
      : `${lacks}, so it returns \`Unit\`, whatever its last line computes.`,
    reach: { from: opener.from, to: opener.from },
    isTolerated: true,
  }
}

const resultWithoutColon: Recogniser = (token, reading) => {
  const heading = is(token, 'def') ? restOf(token) : []
  const end = heading.findIndex((each) => is(each, ':', '=', '{'))
  const closer = heading.slice(0, Math.max(0, end)).findLast((each) => is(each, ')'))
  const after = nextInLine(closer)
  const type = is(after, '->', '=>') ? nextInLine(after) : after
  if (!closer || !after || !type || !isName(type) || !/^\p{Lu}/u.test(type.text)) return undefined
  if (!reading.cannotParse(after, closer)) return undefined
  return {
    cause: 'result-without-colon',
    words: `The result type of ${quote(token.next?.text ?? '')} needs a colon before it: ${quote(`): ${type.text}`)}.`,
    span: spanOf(after, type),
    reach: spanOf(token, heading.at(-1) ?? type),
    edits: [{ from: closer.to, to: type.from, insert: ': ' }],
  }
}

export const headings: Recogniser[] = [resultWithoutColon, procedure]
