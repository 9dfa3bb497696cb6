// Fixes for a value with a layer too many or too few, or in another container.
import { insertAt, replace, wrap } from '../../../shared/edits'
import type { Span } from '../../../shared/spans'
import type { Expression, TypeTree } from '../../../typechecker/facts/problems'
import { joinsAsText } from '../../diagnosis/mismatch/kind'
import { areLayersSwapped, isOption, isScala, isString } from '../../diagnosis/type-trees'
import { nameOf } from '../../diagnosis/wording'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import { convertWith } from '../java-collections'
import type { SourceText } from '../../source-text'
import { withSources, type MismatchProposer } from './context'

const useFlatMap = (name: Span): Candidate => ({
  title: 'Use `flatMap` in place of `map`',
  meaning: 'The results are joined into a single layer.',
  edits: [replace(name, 'flatMap')],
})

/** For each `map` that the value is, or that a definition behind it is given. */
export function flatMapsBehind(value: Expression | undefined): Candidate[] {
  return withSources(value).flatMap(({ name, nameSpan }) =>
    name === 'map' && nameSpan ? useFlatMap(nameSpan) : [],
  )
}

export const canHaveDefault = (type: TypeTree): boolean =>
  isOption(type) || isScala(type, 'util.Try', 'util.Either')

export function giveDefault(value: Pick<Expression, 'span'>, text: SourceText): Candidate {
  return {
    title: 'Give a default with `getOrElse`',
    meaning: 'The default is used when there is no value: write it in place of `???`.',
    edits: text.append(value.span, '.getOrElse(???)'),
  }
}

export const changeMapping: MismatchProposer = (mismatch) => {
  const { expectedBy, relations, value, found, required, text } = mismatch
  const isTooDeep = relations.includes('content-fits')
  const called = expectedBy?.nameSpan
  if (expectedBy?.name === 'flatMap' && called && !found.isContainer)
    return [
      {
        title: 'Use `map` in place of `flatMap`',
        meaning: 'Each result is kept as it is.',
        edits: [replace(called, 'map')],
      },
    ]
  if (!isTooDeep) return []
  if (expectedBy?.place === 'yield') return oneMoreGenerator(value, text)
  if (expectedBy?.place === 'lambda-result' && expectedBy.name === 'map' && called)
    return [useFlatMap(called)]
  if (!required.isContainer || !found.isContainer) return []
  const flatten = {
    title: 'Remove one layer with `flatten`',
    meaning: 'The inner values are joined into a single layer.',
    edits: text.append(value.span, '.flatten'),
  }
  return [...flatMapsBehind(value), flatten]
}

function oneMoreGenerator(value: Expression, text: SourceText): Candidate[] {
  const keyword = text.before(value.span.from)
  const last = keyword?.text === 'yield' ? text.before(keyword.from) : undefined
  const arrow = text.words.findLast((word) => word.text === '<-' && word.to <= value.span.from)
  if (!last || !arrow) return []
  const isEnclosed = text.bracketsAround(arrow)?.to === last.to
  const end = (isEnclosed ? text.before(last.from) : last)?.to ?? last.to
  const gap = text.isOnOneLine(arrow.to, value.span.from) ? '; ' : text.newLineAs(arrow.from)
  const name = text.words.some((word) => word.text === 'result') ? 'innerResult' : 'result'
  return [
    {
      title: 'Take the value out with one more generator',
      meaning: 'The `for` gives a single layer.',
      edits: [
        insertAt(end, `${gap}${name} <- ${text.text(value.span)}`),
        replace(value.span, name),
      ],
    },
  ]
}

/** The calls that turn one container into another, with what they do to its meaning. */
function conversions(found: TypeTree, required: TypeTree): [string, string][] {
  const isEither = (type: TypeTree): boolean => isScala(type, 'util.Either')
  if (isOption(found) && isEither(required))
    return [
      ['.toRight(???)', 'A missing value becomes the failure that you write in place of `???`.'],
    ]
  if (isScala(found, 'util.Try') && isEither(required))
    return [['.toEither', 'The exception becomes the `Left` value.']]
  if (canHaveDefault(found) && isOption(required))
    return [['.toOption', 'A failure becomes `None`.']]
  if (!required.isIterable || !required.isStandard) return []
  const name = /^(?:List|Vector|Array|Seq|IndexedSeq|Set|Map)$/.exec(required.name)?.[0]
  if (!name || !(found.isIterable || isOption(found) || isString(found))) return []
  const repeats = /Set|Map/.test(name) ? ', which keeps no repeats' : ''
  return [[`.to${name}`, `The values are copied into a new ${quote(name)}${repeats}.`]]
}

export function convert(
  span: Span,
  found: TypeTree,
  required: TypeTree,
  text: SourceText,
): Candidate[] {
  if (found.fullName === required.fullName) return []
  return conversions(found, required).map(([call, meaning]) => ({
    title: `Convert the ${quote(found.name)} with ${quote(call.replace('(???)', ''))}`,
    meaning,
    edits: text.append(span, call),
  }))
}

export const convertContainer: MismatchProposer = ({
  value,
  found,
  required,
  expectedBy,
  text,
}) => {
  if (expectedBy?.place === 'generator') return []
  if (areLayersSwapped(found, required) && isScala(required, 'concurrent.Future'))
    return [
      {
        title: 'Join the futures with `Future.sequence`',
        meaning:
          'The one future holds all the results when they are ready, and fails if any fails.',
        edits: wrap(value.span, 'Future.sequence(', ')'),
      },
    ]
  const keyword = text.before(value.span.from)
  const from = value.isFor && keyword?.text === 'for' ? keyword.from : value.span.from
  return convert({ from, to: value.span.to }, found, required, text)
}

export const convertJavaCollection: MismatchProposer = ({
  value,
  found,
  required,
  cause,
  text,
  scala,
}) => {
  if (cause !== 'java-collection') return []
  const calls = found.isIterable ? ['.asJava'] : ['.asScala', `.asScala.to${required.name}`]
  return calls.map((call) => ({ ...convertWith(call, value.span, text, scala), group: 'java' }))
}

/** Scala 2 takes `list + element` for the joining of strings. */
export const addToCollection: MismatchProposer = ({ expectedBy, found, cause }) =>
  cause === 'plus-on-collection' && expectedBy?.nameSpan
    ? [appendOperator(expectedBy.nameSpan, found.isIterable ? '++' : ':+')]
    : []

export function appendOperator(span: Span, operator: string): Candidate {
  return {
    title: `Use ${quote(operator)}`,
    meaning: operator.startsWith('++')
      ? 'All the elements are added at the end.'
      : 'The element is added at the end.',
    edits: [replace(span, operator)],
  }
}

export const wrapValue: MismatchProposer = ({
  value,
  found,
  required,
  relations,
  expectedBy,
  text,
}) => {
  if (!required.isContainer || value.span.from === value.span.to) return []
  const [left, right] = required.arguments.map((part) => part.text === found.text)
  const fits = relations.includes('fits-as-content')
  const wrappers = isScala(required, 'util.Either')
    ? [...(right || fits ? ['Right'] : []), ...(left || !fits ? ['Left'] : [])]
    : fits && expectedBy?.place !== 'generator'
      ? [wrapperOf(required)]
      : []
  return wrappers.map((wrapper) => ({
    title: `Wrap ${nameOf(text.code, value)} in ${quote(wrapper)}`,
    meaning:
      wrapper === 'Left'
        ? 'The value is given as the failure.'
        : `It becomes the one value of the ${quote(required.name)}.`,
    edits: wrap(value.span, `${wrapper}(`, ')'),
  }))
}

function wrapperOf(type: TypeTree): string {
  if (isOption(type)) return 'Some'
  return isScala(type, 'concurrent.Future') ? 'Future.successful' : type.name
}

export const unwrapValue: MismatchProposer = (mismatch) => {
  const { value, found, relations, expectedBy, text, isScala3 } = mismatch
  if (joinsAsText(mismatch) && expectedBy?.call && expectedBy.nameSpan && expectedBy.receiver) {
    const to = text.before(expectedBy.nameSpan.from)?.to ?? expectedBy.call.from
    return canHaveDefault(expectedBy.receiver)
      ? [giveDefault({ span: { from: expectedBy.call.from, to } }, text)]
      : []
  }
  if (!relations.includes('content-fits')) return []
  const call = expectedBy?.place === 'argument' ? expectedBy.call : undefined
  if (found.isIterable)
    return call && expectedBy?.isRepeated
      ? [
          {
            title: 'Pass the elements one by one',
            meaning: 'Each element becomes an argument of its own.',
            edits: [insertAt(value.span.to, isScala3 ? '*' : ': _*')],
          },
        ]
      : []
  const inside = call && found.isContainer ? [callInside(call, value, text)] : []
  return canHaveDefault(found) ? [giveDefault(value, text), ...inside] : inside
}

function callInside(call: Span, value: Expression, text: SourceText): Candidate {
  const name = text.words.some((word) => word.text === 'value') ? 'innerValue' : 'value'
  const before = text.text({ from: call.from, to: value.span.from })
  const after = text.text({ from: value.span.to, to: call.to })
  return {
    title: 'Make the call inside, with `map`',
    meaning:
      'The call is made only when there is a value, and its result is wrapped in the same way.',
    edits: [
      replace({ from: call.from, to: value.span.from }, ''),
      ...text.append(value.span, `.map(${name} => ${before}${name}${after})`),
      replace({ from: value.span.to, to: call.to }, ''),
    ],
  }
}
