// Operators that the receiver lacks.
import type { TypeTree } from '../../../typechecker/facts/problems'
import { quote } from '../../sentences'
import type { Diagnosis } from '../diagnosis'
import { isNumber } from '../type-trees'
import { excerptOf, nameOf, originAt, typeName } from '../wording'
import type { MemberRule } from './context'

export function plusOnCollection(collection: TypeTree): Diagnosis {
  return {
    cause: 'plus-on-collection',
    words: `${typeName(collection)} has no \`+\`, neither to add an element nor to join two collections.`,
  }
}

export const changing: MemberRule = (problem) => {
  const { name, member, receiver, value, it, has, code } = problem
  const definition = value?.form === 'call' ? undefined : value?.definition
  if ((name === '++' || name === '--') && isNumber(receiver)) {
    const target = value && definition?.sort === 'var' && excerptOf(code, value)
    const advice = target ? `Write ${quote(`${target} ${name.charAt(0)}= 1`)}.` : ''
    return { cause: 'increment-operator', words: `Scala has no ${member} on numbers. ${advice}` }
  }
  if (name === '+' && receiver.isIterable) return plusOnCollection(receiver)
  if (name === 'update')
    return {
      cause: 'immutable-collection',
      words: `${has}, which ${receiver.fullName.includes('.immutable.') ? 'is immutable, and ' : ''}has no \`update\` method to replace an element. An assignment such as \`xs(i) = x\` is short for \`xs.update(i, x)\`.`,
    }
  if (!/^(?![<>!=]=$)[-+*/%&|^:<>]+=$/.test(name) || !definition) return undefined
  if (definition.sort === 'var') return failedUpdate(problem)
  const sort =
    definition.sort === 'val' ? 'a `val`' : definition.sort === 'def' ? 'a method' : 'a parameter'
  const inPlace = receiver.isIterable
    ? `, and ${quote(receiver.name)} cannot be changed in place`
    : ''
  return {
    cause: 'assignment-to-val',
    words: `${it} is ${sort}, so ${member} cannot give it a new value${inPlace}. Only a \`var\` can be given one.`,
    origin: originAt(definition, 'This is not a `var`.'),
  }
}

const failedUpdate: MemberRule = ({ name, member, receiver, operand, update, it, has, code }) => {
  const operator = quote(name.slice(0, -1))
  const other = operand ? typeName(operand) : 'this operand'
  if (update?.result) {
    const { result, start } = update
    const holds = start
      ? `${it} got the type ${typeName(receiver)} from its first value, ${nameOf(code, start)}`
      : has
    return {
      cause: 'update-changes-type',
      words: `${holds}, but ${operator} with ${other} gives ${typeName(result)}, which it cannot hold.`,
      origin: start && {
        span: start.span,
        why: `This gives ${it} the type ${typeName(receiver)}.`,
      },
    }
  }
  return {
    cause: 'update-has-no-operator',
    words: `${member} on a \`var\` is short for ${operator} and an assignment, but ${has}, and ${operator} with ${other} does not give a new ${typeName(receiver)}.`,
  }
}

export const prepending: MemberRule = ({ name, member, nameSpan, value, receiver, has }) => {
  const isOnRight = value && nameSpan.to <= value.span.from
  if (!isOnRight || !['::', ':::', '+:', '#::'].includes(name)) return undefined
  return receiver.isIterable && name !== '+:'
    ? {
        cause: 'operator-of-other-collection',
        words: `${member} is a method of ${name === '#::' ? 'lazy lists' : '`List`'}, but ${has}, which does not have it.`,
      }
    : {
        cause: 'collection-belongs-on-right',
        words: `${member} adds at the front, so the collection must be on its right, but ${has}.`,
      }
}
