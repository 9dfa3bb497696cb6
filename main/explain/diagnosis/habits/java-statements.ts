// Loops, `switch` and `catch` as Java writes them.
import { replace, type Edit } from '../../../shared/edits'
import { quote } from '../../sentences'
import { isLiteral, isName, putAfter, type Reading, type Recogniser } from './habit'
import { readJavaParameters, readJavaType } from './java-types'
import { closerOf, endsLine, is, lastInBlock, nextInLine, partsIn, restOf, spanOf } from './tokens'
import { startsStatement, type Token } from './tokens'

const forLoop: Recogniser = (token, reading) => {
  const opener = is(token, 'for') ? token.next : undefined
  const closer = closerOf(opener, '(')
  if (!opener || !closer || !reading.cannotParse(opener, closer)) return undefined
  const parts = partsIn(opener, ';')
  if (parts.flat().some((each) => is(each, '<-', '←'))) return undefined
  const declared = is(opener.next, 'val', 'var')
    ? opener.next
    : readJavaType(opener.next, reading)?.last
  const name = isName(declared?.next) ? declared.next : opener.next
  if (!isName(name) || !name.next?.next || !closer.previous) return undefined
  const isCounting = parts.length === 3 && is(name.next, '=')
  if (!isCounting && !(parts.length === 1 && is(name.next, ':', 'in'))) return undefined
  const source = isCounting
    ? rangeOf(name, parts, reading)
    : reading.textOf(name.next.next, closer.previous)
  const written = `for (${name.text} <- ${source ?? '0 until n'})`
  const span = spanOf(token, closer)
  return {
    cause: isCounting ? 'java-for-loop' : 'for-without-arrow',
    words: isCounting
      ? `Scala has no \`for\` with a start, a test and a step, as Java has. Its \`for\` goes through a range or a collection${source ? ':' : ', as in'} ${quote(written)}.`
      : `Scala's \`for\` has \`<-\` in the place of this ${quote(name.next.text)}: ${quote(written)}.`,
    span,
    reach: spanOf(token, closerOf(closer.next, '{') ?? lastInBlock(token)),
    edits: source ? [replace(span, written)] : undefined,
  }
}

/** The range that a counting loop goes through, if it counts by a fixed step. */
function rangeOf(name: Token, parts: Token[][], reading: Reading): string | undefined {
  const [start = [], test = [], step = []] = parts
  const [tested, comparison, limit] = test
  const [first, lastOfStart, lastOfTest] = [name.next?.next, start.at(-1), test.at(-1)]
  if (tested?.text !== name.text || !limit || !first || !lastOfStart || !lastOfTest)
    return undefined
  if ([...start, ...test].some((each) => is(each, ',', '&&', '||'))) return undefined
  const change = step.map(({ text }) => (text === name.text ? 'i' : text)).join('')
  const [, sign, size = '1'] =
    /^i([-+])(?:\1|=(\d+))$/.exec(
      change.replace(/^(\+\+|--)i$/, 'i$1').replace(/^i=i([-+])/, 'i$1='),
    ) ?? []
  if (!sign || !is(comparison, ...(sign === '+' ? ['<', '<='] : ['>', '>=']))) return undefined
  const by = sign === '+' && size === '1' ? '' : ` by ${sign === '-' ? '-' : ''}${size}`
  const word = is(comparison, '<', '>') ? 'until' : 'to'
  return `${reading.textOf(first, lastOfStart)} ${word} ${reading.textOf(limit, lastOfTest)}${by}`
}

const switchStatement: Recogniser = (token, reading) => {
  const closer = is(token, 'switch') ? closerOf(token.next, '(') : undefined
  const body = closer?.next
  const end = closerOf(body, '{')
  if (!token.next || !closer || !body || !end || !is(body.next, 'case')) return undefined
  if (!reading.rejects(token) && !reading.cannotParse(token, end)) return undefined
  const inside = partsIn(body, '').flat()
  const labels = inside.filter((each) => is(each, 'case', 'default'))
  const endOf = (label: Token): Token | undefined =>
    restOf(label).find((each) => is(each, ':', '->', '=>'))
  // A Java case without `break` continues into the next one, and a `match` cannot do that.
  const runsOn = labels.slice(1).some((label, index) => {
    const earlier = labels[index]
    const between = inside.filter(({ from }) => earlier && earlier.from < from && from < label.from)
    return (
      is(earlier && endOf(earlier), ':') &&
      !between.some((each) => is(each, 'break', 'return', 'throw'))
    )
  })
  const edits: Edit[] = [
    replace({ from: token.from, to: token.next.from }, ''),
    putAfter(closer, ' match'),
    ...labels.flatMap((label) => (is(label, 'default') ? replace(label, 'case _') : [])),
    ...labels
      .flatMap((label) => endOf(label) ?? [])
      .map((each) => replace(each, is(each, ':') ? ' =>' : '=>')),
    ...inside
      .filter((each) => is(each, 'break'))
      .map((each) =>
        replace(
          {
            from: each.previous?.to ?? each.from,
            to: (is(each.next, ';') && each.next ? each.next : each).to,
          },
          '',
        ),
      ),
  ]
  return {
    cause: 'java-switch',
    words: `Scala has no \`switch\`. It has \`match\`, which follows the value, and needs no \`break\`: ${quote(`${reading.textOf(token.next, closer).replace(/^\((\w+)\)$/, '$1')} match { case ... => ... }`)}.`,
    span: spanOf(token, end),
    edits: runsOn ? undefined : edits,
  }
}

const caseWithoutArrow: Recogniser = (token, reading) => {
  if (!is(token, 'case') || is(token.next, 'class', 'object')) return undefined
  const rest = restOf(token)
  const last = rest.at(-1) ?? token
  if (rest.some((each) => is(each, '=>', '⇒')) || is(last.next, '=>', 'if', '|')) return undefined
  const sign = rest.find(
    (each) =>
      is(each, '->', '=') ||
      (is(each, ':') && (isLiteral(each.previous) || is(each.previous, ')'))),
  )
  if (!sign || is(last, '<-') || rest.some((each) => is(each, '<-', 'extends'))) return undefined
  if (!reading.cannotParse(sign, last)) return undefined
  return {
    cause: 'case-without-arrow',
    words: `A case has \`=>\` after its pattern, and this one has ${quote(sign.text)}.`,
    span: spanOf(token, sign),
    reach: spanOf(token, last.next ?? last),
    edits: [replace(sign, is(sign, ':') ? ' =>' : '=>')],
  }
}

const defaultCase: Recogniser = (token, reading) => {
  const sign = is(token, 'default') && startsStatement(token) ? nextInLine(token) : undefined
  if (
    !sign ||
    !is(sign, '=>', ':', '->') ||
    !reading.failsIn(spanOf(token, restOf(token).at(-1) ?? sign))
  )
    return undefined
  let sibling = token.previous
  while (sibling && sibling.indent > token.indent) sibling = sibling.previous
  while (sibling?.previous?.lineStart === sibling?.lineStart && sibling) sibling = sibling.previous
  if (!is(sibling, 'case')) return undefined
  return {
    cause: 'java-default-case',
    words: 'A `match` has no `default`: the case for all other values is `case _ =>`.',
    span: spanOf(token, sign),
    // It is read as a lambda in the body of the case above.
    reach: spanOf(sibling ?? token, lastInBlock(token)),
    edits: [replace(spanOf(token, sign), 'case _ =>')],
  }
}

const matchBeforeValue: Recogniser = (token, reading) => {
  const first = is(token, 'match') ? nextInLine(token) : undefined
  if (!first || !(startsStatement(token) || is(token.previous, '='))) return undefined
  const rest = restOf(first)
  const opener = rest.find((each) => is(each, '{', ':'))
  if (!opener?.previous || opener === first || !is(opener.next, 'case')) return undefined
  if (!reading.cannotParse(token, first)) return undefined
  const written = `${reading.textOf(first, opener.previous)} match`
  return {
    cause: 'match-before-value',
    words: `In Scala, \`match\` follows the value: ${quote(written)}.`,
    span: spanOf(token, opener),
    reach: spanOf(token, opener.partner ?? lastInBlock(token)),
    edits: [replace(spanOf(token, is(opener, ':') ? opener : opener.previous), written)],
  }
}

const catchClause: Recogniser = (token, reading) => {
  const opener = is(token, 'catch') ? token.next : undefined
  const closer = closerOf(opener, '(')
  const body = closer?.next
  const end = closerOf(body, '{')
  if (!opener?.next || !closer?.previous || !body || !end) return undefined
  const isTyped = isName(opener.next) && is(opener.next.next, ':')
  const [pattern] = isTyped
    ? [reading.textOf(opener.next, closer.previous)]
    : (readJavaParameters(opener, reading) ?? [])
  if (!pattern || !reading.failsIn(spanOf(opener, closer))) return undefined
  return {
    cause: 'java-catch',
    words: `This \`catch\` has a parameter, as in Java. In Scala it has cases: ${quote(`catch { case ${pattern} => ... }`)}.`,
    span: spanOf(token, closer),
    reach: spanOf(token, end),
    edits: [replace(spanOf(opener, body), `{ case ${pattern} =>`)],
  }
}

const jump: Recogniser = (token, reading) =>
  is(token, 'break', 'continue') &&
  (endsLine(token) || is(token.next, ';', '}')) &&
  !is(token.previous, '.') &&
  reading.rejects(token)
    ? {
        cause: 'break-or-continue',
        words: `Scala has no ${quote(token.text)} statement. ${is(token, 'break') ? 'A `while` loop ends when its condition is false, and methods such as `find` and `exists` stop early by themselves.' : 'A `for` skips a value with a guard, as in `for (n <- ns if n > 0)`.'}`,
        span: token,
        reach: token,
      }
    : undefined

export const javaStatements: Recogniser[] = [
  jump,
  forLoop,
  switchStatement,
  caseWithoutArrow,
  defaultCase,
  matchBeforeValue,
  catchClause,
]
