// Fixes for a member that the receiver lacks, or hides.
import { insertAt, replace, wrap } from '../../shared/edits'
import type { Expression, MissingMember } from '../../typechecker/facts/problems'
import { problemOf } from '../diagnosis/problems'
import { isOption, isScala, isString } from '../diagnosis/type-trees'
import { quote } from '../sentences'
import type { Candidate, Proposer } from './candidate'
import { convertWith } from './java-collections'
import { appendOperator, canHaveDefault, flatMapsBehind, giveDefault } from './mismatch/containers'
import { redeclare } from './mismatch/declarations'
import { callOf } from './mismatch/functions'
import { proposeResult } from './mismatch/results'
import { SourceText } from '../source-text'

interface MemberFixContext extends MissingMember {
  value: Expression
  text: SourceText
  isScala3: boolean
  scala: string
}

export const proposeForMember: Proposer = (subject) => {
  const problem = problemOf(subject, 'missing-member')
  if (!problem?.value) return []
  const text = new SourceText(subject.code)
  const { isScala3, compilation } = subject
  const member = { ...problem, value: problem.value, text, isScala3, scala: compilation.scala }
  if (problem.isFor && problem.nearby[0]?.place !== 'scala-collection') return defineInFor(member)
  return [
    ...(isScala(problem.receiver, 'Unit') ? proposeResult(problem.value, text) : []),
    ...useOtherOperator(member),
    ...problem.nearby.slice(0, 2).flatMap((near) => reach(member, near)),
    ...useOtherName(member),
  ]
}

function defineInFor({ value, name, receiver, text }: MemberFixContext): Candidate[] {
  // A type such as `Validated[E, A]` was meant as a generator, though it cannot be one.
  if (!receiver.isStandard && receiver.arguments.length > 0) return []
  const arrow = text.before(value.span.from)
  if (arrow?.text !== '<-' || name === 'withFilter') return []
  const meaning = 'The name stands for the value itself, and nothing is taken out of it.'
  return [{ title: 'Write `=` in place of `<-`', meaning, edits: [replace(arrow, '=')] }]
}

function reach(
  member: MemberFixContext,
  { place, owner, definition }: MissingMember['nearby'][number],
): Candidate[] {
  const { value, receiver, text, isScala3 } = member
  const name = quote(member.name)
  switch (place) {
    case 'itself':
      return definition ? makeAccessible(member, definition) : []
    case 'content':
      return reachInside(member)
    case 'result':
      return [callOf(value, receiver, text)]
    case 'companion': {
      const object = owner.name.replace(/\.type$/, '')
      const meaning = `${name} is taken from the companion object, and the instance is not used.`
      const title = `Write ${quote(`${object}.${member.name}`)}`
      return [{ title, meaning, edits: [replace(value.span, object)] }]
    }
    case 'instance':
      return [
        {
          title: `Use a new instance of ${quote(owner.name)}`,
          meaning: `An instance is made each time that this code runs.`,
          edits: wrap(value.span, isScala3 ? '' : 'new ', '()'),
        },
      ]
    case 'scala-collection':
      return [convertWith('.asScala', value.span, text, member.scala)]
    case 'underlying':
      return []
    case 'subclass':
    case 'part':
      return redeclare(value.definition, owner)
  }
}

function makeAccessible(
  { text, name }: MemberFixContext,
  { sort, span, access, owner }: NonNullable<Expression['definition']>,
): Candidate[] {
  if (!span) return []
  const meaning = `Any code can use ${quote(name)} of a ${quote(owner)}.`
  const keyword = text.before(span.from)
  if (sort === 'class-parameter' && keyword?.text !== 'val')
    return [
      { title: `Make ${quote(name)} a \`val\``, meaning, edits: [insertAt(span.from, 'val ')] },
    ]
  const modifier = text.words.findLast((word) => word.text === access && word.to <= span.from)
  if (!modifier || !text.isOnOneLine(modifier.from, span.from)) return []
  const to = text.after((text.bracketsAfter(modifier.to, '[') ?? modifier).to)?.from ?? modifier.to
  return [
    {
      title: `Make ${quote(name)} public`,
      meaning,
      edits: [replace({ from: modifier.from, to }, '')],
    },
  ]
}

function reachInside({ value, use, name, receiver, text }: MemberFixContext): Candidate[] {
  if (!receiver.isContainer) return []
  const rest = text.text({ from: value.span.to, to: use.to })
  const inside = (method: string, after = ''): Candidate['edits'] => [
    ...text.append(value.span, `.${method}(_${rest})${after}`),
    replace({ from: value.span.to, to: use.to }, ''),
  ]
  const each = receiver.isIterable ? 'each element' : 'the value, if there is one'
  const mapped = {
    title: `Reach ${quote(name)} with \`map\``,
    meaning: `It is used on ${each}, and the result is again inside ${quote(receiver.name)}.`,
    edits: inside('map'),
  }
  const flatMapped = {
    title: `Reach ${quote(name)} with \`flatMap\``,
    meaning: `It is used on ${each}, and the results are joined into a single layer.`,
    edits: inside('flatMap'),
  }
  const isNested = receiver.arguments.at(-1)?.isContainer
  const behind = isNested ? flatMapsBehind(value) : []
  if (!canHaveDefault(receiver))
    return [...behind, ...[mapped, flatMapped].map((each) => ({ ...each, group: 'reach' }))]
  const withDefault = {
    title: `Reach ${quote(name)} with \`map\`, and give a default`,
    meaning: 'The default is the result when there is no value: write it in place of `???`.',
    edits: inside('map', '.getOrElse(???)'),
  }
  const isOperator = !/^[\p{L}_]/u.test(name)
  const defaults = isOperator ? [giveDefault(value, text), mapped] : [mapped, withDefault]
  return [...behind, ...defaults, ...(isOption(receiver) ? [flatMapped] : [])]
}

function useOtherName({
  similar,
  counterpart,
  nameSpan,
  use,
  name,
  value,
  text,
}: MemberFixContext): Candidate[] {
  const emptyList = text.bracketsAfter(nameSpan.to, '(')
  const isEmpty = emptyList && emptyList.to - emptyList.from === 2
  return [counterpart, similar].flatMap((other) => {
    if (!other) return []
    const meaning = `It uses the member ${quote(other)}.`
    const title = `Write ${quote(other)} in place of ${quote(name)}`
    if (other === 'apply')
      return {
        title: `Leave out ${quote(`.${name}`)}`,
        meaning: 'An index in parentheses gives the element at that place.',
        edits: [replace({ from: value.span.to, to: nameSpan.to }, '')],
      }
    if (!/^\p{L}/u.test(other) && emptyList?.to === use.to) {
      const operand = text.text({ from: emptyList.from + 1, to: emptyList.to - 1 })
      const edits = [replace({ from: value.span.to, to: use.to }, ` ${other} ${operand}`)]
      // The other operators leave the collection as it is, which is not what `add` means.
      return other === '+=' ? { title, meaning: 'The element is added in place.', edits } : []
    }
    const spans = isEmpty ? [{ from: nameSpan.from, to: emptyList.to }, nameSpan] : [nameSpan]
    return spans.map((span) => ({ title, meaning, edits: [replace(span, other)] }))
  })
}

function useOtherOperator({
  name,
  nameSpan,
  use,
  receiver,
  operand,
  value,
  text,
}: MemberFixContext): Candidate[] {
  if (name === '+' && receiver.isIterable)
    return (operand?.isIterable ? ['++', ':+'] : [':+', '++']).map((each) => ({
      ...appendOperator(nameSpan, each),
      group: 'append',
    }))
  if (name === '_0' && receiver.form === 'tuple')
    return [
      {
        title: 'Write `_1`',
        meaning: 'The parts of a tuple are counted from 1.',
        edits: [replace(nameSpan, '_1')],
      },
    ]
  // The receiver of `::` stands on its right.
  if (name !== '::' || nameSpan.from < use.from || (receiver.isIterable && !isString(receiver)))
    return name === '::'
      ? [
          {
            title: 'Use `+:`',
            meaning: 'The element is added at the front.',
            edits: [replace(nameSpan, '+:')],
          },
        ]
      : []
  const ending = {
    title: 'End the list with `Nil`',
    meaning: 'The last value becomes an element too.',
    edits: text.append(value.span, ' :: Nil'),
  }
  return [appendOperator(nameSpan, ':+'), ending]
}
