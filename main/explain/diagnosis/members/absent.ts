// A member that neither the receiver nor a related type has.
import { quote } from '../../sentences'
import { newerMembers } from '../newer-members'
import { isScala, isString, isTop } from '../type-trees'
import { whyUnit } from '../unit'
import { originAt, typeName } from '../wording'
import type { MemberRule } from './context'

export const newer: MemberRule = ({ name, member, receiver, scala }) => {
  const example = scala.startsWith('2.12') && newerMembers.get(name)
  if (!example || !receiver.isStandard) return undefined
  const isSuchValue =
    example === '""'
      ? isString(receiver)
      : example.startsWith('Map')
        ? receiver.name === 'Map'
        : receiver.isIterable
  return isSuchValue
    ? {
        cause: 'member-of-newer-scala',
        words: `${member} came with Scala 2.13, and this compiler is 2.12, where ${typeName(receiver)} does not have it.`,
      }
    : undefined
}

export const inFor: MemberRule = ({ isFor, name, nearby, receiver, has, member }) => {
  if (!isFor || nearby[0]?.place === 'scala-collection') return undefined
  return name === 'withFilter' && receiver.isContainer
    ? {
        cause: 'for-cannot-filter',
        words: `${typeName(receiver)} has no \`withFilter\`, which a \`for\` needs for an \`if\`, and for a pattern that may skip values.`,
      }
    : {
        cause: 'not-a-generator',
        words: `${has}, which has no ${member}, and this \`for\` calls ${member} on the value after \`<-\`.`,
      }
}

export const otherName: MemberRule = ({ similar, counterpart, receiver, member, it }) => {
  const type = receiver.form === 'object' ? it : typeName(receiver)
  if (counterpart && !/^\w+$/.test(counterpart)) {
    const effect =
      counterpart === '+=' ? 'adds an element' : 'gives a new one with the element added'
    return receiver.isIterable
      ? {
          cause: 'member-from-other-language',
          words: `Scala's ${quote(receiver.name)} has no ${member}: its ${quote(counterpart)} ${effect}.`,
        }
      : undefined
  }
  if (counterpart && (receiver.isStandard || !similar)) {
    const way =
      counterpart === 'apply' ? 'an index in parentheses, as in `xs(0)`' : quote(counterpart)
    if (counterpart !== 'apply' || receiver.isIterable || isString(receiver))
      return {
        cause: 'member-from-other-language',
        words: `${type} has no ${member}: in its place it has ${way}.`,
      }
  }
  return similar
    ? {
        cause: 'misspelt-member',
        words: `${type} has no ${member}, but it has ${quote(similar)}, which is spelled nearly the same.`,
      }
    : undefined
}

export const byReceiver: MemberRule = ({ receiver, value, name, member, it, has, code }) => {
  if (receiver.form === 'parameter' && /^(?:[-+*/]|[<>]=?)$/.test(name)) {
    const isComparison = /^[<>]/.test(name)
    return {
      cause: isComparison ? 'comparison-on-type-parameter' : 'arithmetic-on-type-parameter',
      words: `${has}, a type parameter, and nothing promises that every ${quote(receiver.name)} has ${member}. Generic code ${isComparison ? 'compares values through an `Ordering`' : 'calculates through a type class such as `Numeric`'}.`,
    }
  }
  if (receiver.form === 'parameter')
    return {
      cause: 'member-of-type-parameter',
      words: `${has}, a type parameter, and nothing promises that every ${quote(receiver.name)} has ${member}.`,
    }
  if (isScala(receiver, 'Unit')) {
    const why = value && whyUnit(value, code)
    if (why)
      return {
        cause: why.cause,
        words: `${why.reason}. \`Unit\` has no ${member}.`,
        origin: why.origin,
      }
    const giver = value?.isFor ? 'A `for` without `yield`' : value?.name ? quote(value.name) : it
    return {
      cause: 'unit-result',
      words: `${giver} gives \`Unit\`, which holds no information and has no ${member}.`,
      origin: originAt(value?.definition, 'This gives `Unit`.'),
    }
  }
  if (isTop(receiver))
    return {
      cause: 'member-of-wide-type',
      words: `${it} is only known to have type ${typeName(receiver)}, which has no ${member}, whatever the value is when the program runs.`,
    }
  if (receiver.form === 'tuple' && /^_\d+$/.test(name))
    return {
      cause: 'no-such-tuple-part',
      words: `${it} is a tuple whose parts are \`_1\` to \`_${receiver.arguments.length}\`, so it has no ${member}.`,
    }
  const what = receiver.form === 'object' ? `The object ${it}` : `${has}, which`
  return { cause: 'no-such-member', words: `${what} has no member ${member}.` }
}
