// Forms of Scala 3 on Scala 2, and the reverse.
import { replace } from '../../../shared/edits'
import { quote } from '../../sentences'
import { drop, isName, putAfter, type Habit, type Recogniser } from './habit'
import { inScala2, nameAfter } from './scala-3-definitions'
import { closerOf, endsLine, is, lastInBlock, lastInLine, nextInLine, restOf } from './tokens'
import { closingBrace, isAttached, spanOf, startsLine, startsStatement, type Token } from './tokens'

/** `what` is the subject of the first sentence. */
function ofScala3(what: string, instead: string, rest: Omit<Habit, 'cause' | 'words'>): Habit {
  const words = `${what} belongs to Scala 3, and this compiler is Scala 2. ${instead}`
  return { cause: 'scala-3-syntax', words: words.trim(), ...rest }
}

const lastOfStatement = (first: Token): Token => {
  const last = restOf(first).at(-1) ?? first
  return is(last, '}') ? last : lastInBlock(first)
}

const newDefinitions = new Map([
  ['given', 'Its counterpart here is `implicit val` or `implicit def`.'],
  ['enum', 'Its counterpart here is a sealed trait with case objects or case classes.'],
  ['extension', 'Its counterpart here is an implicit class.'],
  ['opaque', ''],
  ['inline', ''],
  ['export', ''],
])

const definition: Recogniser = (token, reading) => {
  const instead = newDefinitions.get(token.text)
  const next = nextInLine(token)
  if (instead === undefined || !next || !startsStatement(token) || reading.hasValue(token.text))
    return undefined
  const opens = { extension: ['(', '['], opaque: ['type'], inline: ['def', 'val'] }[token.text]
  if (opens ? !is(next, ...opens) : !isName(next) && !is(next, '[')) return undefined
  const reach = spanOf(token, lastOfStatement(token))
  if (!reading.failsIn(reach)) return undefined
  const edits = inScala2.get(token.text)?.(token, reading)
  return ofScala3(quote(token.text), instead, { span: reach, edits, defines: next.text })
}

const using: Recogniser = (token, reading) => {
  const name = is(token, 'using') && is(token.previous, '(') ? token.next : undefined
  if (!isName(name) || !reading.cannotParse(token, name)) return undefined
  return is(name.next, ':')
    ? ofScala3('`using`', 'Its counterpart here is `implicit`.', {
        span: token,
        edits: [replace(token, 'implicit')],
      })
    : ofScala3(
        '`using` with no parameter name',
        'Its counterpart here is `implicit` with a name.',
        {
          span: token,
          edits: /^\p{Lu}/u.test(name.text)
            ? [replace(token, `implicit ${nameAfter(name.text)}:`)]
            : [drop(token)],
        },
      )
}

const colonBeforeBody: Recogniser = (token, reading) => {
  const colon = is(token, 'class', 'object', 'trait') ? restOf(token).at(-1) : undefined
  if (!colon || !is(colon, ':') || !endsLine(colon) || !reading.cannotParse(colon, colon))
    return undefined
  return ofScala3('A body after a colon', 'Here a body is written in braces.', {
    span: spanOf(token, colon),
    reach: spanOf(token, lastInBlock(token)),
    edits: [replace(colon, ' {'), closingBrace(token)],
  })
}

const indentedBlock: Recogniser = (token, reading) => {
  const first = endsLine(token) ? token.next : undefined
  const isCases = is(token, 'match', 'catch') && is(first, 'case')
  const isBody = is(token, '=') && is(first, 'val', 'var', 'def', 'import')
  if (!first || !(isCases || isBody) || first.indent <= token.indent) return undefined
  if (!reading.cannotParse(first, token)) return undefined
  return ofScala3(
    'A block that is only indented',
    `Here ${isCases ? 'the cases are written' : 'it is written'} in braces.`,
    {
      span: token,
      reach: spanOf(token, lastInBlock(token)),
      edits: [putAfter(token, ' {'), closingBrace(token)],
    },
  )
}

const controlWithoutParentheses: Recogniser = (token, reading) => {
  const rest = is(token, 'if', 'while', 'for') ? restOf(token) : []
  const word = rest.find((each) => (is(token, 'if') ? is(each, 'then') : is(each, 'do', 'yield')))
  const first = token.next
  if (!first || !word?.previous) return undefined
  const isBracketed = first.partner === word.previous
  const end = lastOfStatement(token)
  if (isBracketed && is(word, 'yield')) return undefined
  if (!reading.cannotParse(first, isBracketed ? word : token) && !reading.rejects(word))
    return undefined
  const inside = reading.textOf(first, word.previous)
  const written = `${token.text} ${isBracketed ? inside : `(${inside})`}${is(word, 'yield') ? ' yield' : ''}`
  const hasBlock = endsLine(word)
  const what = is(word, 'yield')
    ? '`for` without brackets'
    : quote(`${token.text} ... ${word.text}`)
  return ofScala3(what, `Here it is written ${quote(written)}.`, {
    span: spanOf(token, word),
    reach: spanOf(token, end),
    edits: [
      replace(spanOf(token, word), hasBlock ? `${written} {` : written),
      ...(hasBlock ? [closingBrace(token)] : []),
    ],
  })
}

const indentedFor: Recogniser = (token, reading) => {
  const first = is(token, 'for') && endsLine(token) ? token.next : undefined
  const last = first && lastInBlock(token)
  const word = last?.next
  if (!first || !last || !word || is(first, '(', '{') || !is(word, 'yield', 'do')) return undefined
  if (!reading.cannotParse(first, token)) return undefined
  const hasBlock = endsLine(word)
  const opening = `}${is(word, 'yield') ? ' yield' : ''}${hasBlock ? ' {' : ''}`
  return ofScala3('`for` without brackets', 'Here the generators stand in braces.', {
    span: token,
    reach: spanOf(token, lastInBlock(word)),
    edits: [
      putAfter(token, ' {'),
      replace(word, opening),
      ...(hasBlock ? [closingBrace(word)] : []),
    ],
  })
}

const endMarker: Recogniser = (token, reading) => {
  const name = is(token, 'end') && startsLine(token) ? nextInLine(token) : undefined
  if (name?.kind !== 'name' || !endsLine(name) || !token.previous || reading.hasValue('end'))
    return undefined
  const span = spanOf(token, name)
  if (!reading.failsIn(span)) return undefined
  const edits = [replace({ from: token.previous.to, to: name.to }, '')]
  return ofScala3('An `end` marker', '', { span, edits })
}

/** Drops `@main`, and calls its method at the end of the snippet. */
function callOfMain(word: Token): Habit['edits'] {
  const name = is(word.next, 'def') ? word.next?.next : undefined
  if (!word.previous || !word.next || !name) return undefined
  const hasList = is(name.next, '(')
  if (hasList && !is(name.next?.next, ')')) return undefined
  let last = name
  while (last.next) last = last.next
  return [
    replace({ from: word.previous.from, to: word.next.from }, ''),
    putAfter(last, `\n${name.text}${hasList ? '()' : ''}`),
  ]
}

const newName: Recogniser = (token, reading) => {
  const only = { span: token, reach: token }
  if (is(token, 'main') && is(token.previous, '@') && reading.rejects(token))
    return ofScala3('`@main`', 'Here a program starts at the `main` method of an object.', {
      ...only,
      edits: callOfMain(token),
    })
  if (is(token, '|') && reading.failsIn(token, 'unknown-type'))
    return ofScala3('A union type', '', only)
  if (is(token, '&') && reading.failsIn(token, 'unknown-type'))
    return ofScala3('`&` between types', 'Here it is `with`.', {
      ...only,
      edits: [replace(token, 'with')],
    })
  if (is(token, '*') && is(token.previous, '.') && reading.failsIn(token, 'unknown-import'))
    return ofScala3('`*` in an import', 'Here the wildcard is `_`.', {
      ...only,
      edits: [replace(token, '_')],
    })
  const spread = is(token, '*') && isAttached(token) && is(token.next, ')') && token.previous
  if (spread && /^[\p{Ll})]/u.test(spread.text) && reading.failsIn(token))
    return ofScala3('`*` after an argument', 'Here it is `: _*`.', {
      span: token,
      reach: spanOf(spread, token),
      edits: [replace(token, ': _*')],
    })
  if (is(token, '?') && reading.failsIn(token, 'unknown-type'))
    return ofScala3('`?` as a type', 'Here the wildcard is `_`.', {
      ...only,
      edits: [replace(token, '_')],
    })
  if (is(token, 'summon') && is(token.next, '[') && reading.rejects(token))
    return ofScala3('`summon`', 'Here it is called `implicitly`.', {
      ...only,
      edits: [replace(token, 'implicitly')],
    })
  if (is(token, 'derives') && isName(token.next) && reading.cannotParse(token, token))
    return ofScala3('`derives`', '', only)
  return undefined
}

const doWhile: Recogniser = (token, reading) => {
  const body = is(token, 'do') && startsStatement(token) ? token.next : undefined
  const word = closerOf(body, '{')?.next ?? restOf(body).find((each) => is(each, 'while'))
  const closer = is(word, 'while') ? closerOf(word?.next, '(') : undefined
  if (!word?.previous || !word.next || !closer || !reading.failsIn(token)) return undefined
  return {
    cause: 'scala-2-syntax',
    words:
      'Scala 3 has no `do ... while` loop. To run the body before the test, both go into the condition: `while { body; test } do ()`.',
    span: token,
    reach: spanOf(token, closer),
    edits: [
      replace(token, 'while {'),
      replace({ from: word.previous.to, to: word.next.from }, '; '),
      putAfter(closer, ' } do ()'),
    ],
  }
}

/** As in Go, Rust and Swift. */
const braceAfterCondition: Recogniser = (token, reading) => {
  const first =
    is(token, 'if', 'while') && (startsLine(token) || is(token.previous, '=', 'else'))
      ? nextInLine(token)
      : undefined
  const opener = first && lastInLine(token)
  if (!first || is(first, '(', '{') || !opener?.partner || !opener.previous || !is(opener, '{'))
    return undefined
  if (restOf(first).some((each) => is(each, 'then', 'do', '=>', 'match'))) return undefined
  const end = restOf(token).at(-1) ?? opener
  if (!reading.cannotParse(first, end)) return undefined
  const written = `${token.text} (${reading.textOf(first, opener.previous)})`
  return {
    cause: 'condition-without-parentheses',
    words: `The condition of this ${quote(token.text)} needs parentheses: ${quote(written)}.`,
    span: spanOf(token, opener),
    reach: spanOf(token, end),
    edits: [replace(spanOf(token, opener.previous), written)],
  }
}

const onScala2 = [
  definition,
  using,
  colonBeforeBody,
  indentedBlock,
  controlWithoutParentheses,
  indentedFor,
  endMarker,
  newName,
]

export const otherScala: Recogniser[] = [
  ...onScala2.map(
    (recognise): Recogniser =>
      (token, reading) =>
        reading.isScala3 ? undefined : recognise(token, reading),
  ),
  (token, reading) => (reading.isScala3 ? doWhile(token, reading) : undefined),
  braceAfterCondition,
]
