// A member that the receiver lacks, or hides.
import type { MissingMember, TypeTree } from '../../typechecker/facts/problems'
import type { Diagnosis, Subject } from './diagnosis'
import { newerMembers } from './newer-members'
import { problemOf } from './problems'
import { noNarrowing, typeTestBefore } from './type-tests'
import { isNumber, isOption, isOrNull, isScala, isString, isTop } from './type-trees'
import { whyUnit } from './unit'
import {
  capitalised,
  excerptOf,
  listed,
  nameOf,
  originAt,
  quote,
  typeName,
  whyNotItsContent,
} from './wording'

interface MemberContext extends MissingMember {
  code: string
  scala: string
  /** The member's name in backticks. */
  member: string
  /** "`book`", or "the result of `find`". */
  it: string
  /** "`book` has type `Option[Book]`". */
  has: string
}

type Rule = (problem: MemberContext) => Diagnosis | undefined

/** The released kind that the receiver's type gives to a message that only says "not a member". */
export function kindOfMissingMember(subject: Subject): string | undefined {
  const problem = subject.kind === 'not-a-member' ? problemOf(subject, 'missing-member') : undefined
  if (!problem) return undefined
  const { name, receiver } = problem
  if (receiver.form === 'parameter')
    return /^[-+*/]$/.test(name) ? 'generic-arithmetic' : 'member-of-type-parameter'
  if (isScala(receiver, 'Unit')) return 'member-of-unit'
  if (isTop(receiver)) return 'member-of-wide-type'
  return receiver.form === 'function' && receiver.text.includes('=>')
    ? 'member-of-function'
    : undefined
}

export function diagnoseMember(subject: Subject): Diagnosis | undefined {
  const problem = problemOf(subject, 'missing-member')
  if (!problem) return undefined
  const { code } = subject
  if (subject.diagnostic.message.includes('has non-singleton cases'))
    return {
      cause: 'enum-without-values',
      words: `${nameOf(code, problem.value)} has no ${quote(problem.name)}, because some of its cases take parameters, and so its values cannot be listed.`,
    }
  const it = nameOf(code, problem.value)
  const has = `${it} has type ${typeName(problem.receiver)}`
  const context = {
    ...problem,
    code,
    scala: subject.compilation.scala,
    member: quote(problem.name),
    it,
    has,
  }
  const found = [
    hidden,
    changing,
    prepending,
    newer,
    inFor,
    afterTypeTest,
    oneStepAway,
    otherName,
    byReceiver,
  ]
    .map((rule) => rule(context))
    .find(Boolean)
  return found && { ...found, words: capitalised(found.words.trim()) }
}

const hidden: Rule = ({ nearby, member, name }) => {
  const definition = nearby.find(({ place }) => place === 'itself')?.definition
  if (!definition) return undefined
  const owner = quote(definition.owner)
  if (definition.sort === 'class-parameter')
    return {
      cause: 'parameter-is-no-member',
      words: `${member} is only a parameter of the class ${owner}, and not a member, so other code cannot read it. Declare it as ${quote(`val ${name}`)}.`,
      origin: originAt(definition, 'Without `val`, this is not a member.'),
    }
  const who = definition.access === 'private' ? 'its companion' : 'its subclasses'
  return {
    cause: `${definition.access}-member`,
    words: `${member} is ${definition.access} in ${owner}, so only ${owner} itself and ${who} may use it.`,
    origin: originAt(definition, `This is ${definition.access}.`),
  }
}

export function plusOnCollection(collection: TypeTree): Diagnosis {
  return {
    cause: 'plus-on-collection',
    words: `${typeName(collection)} has no \`+\`, neither to add an element nor to join two collections.`,
  }
}

const changing: Rule = (problem) => {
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
      words: `${has}, whose elements cannot be replaced: \`xs(i) = x\` is short for \`xs.update(i, x)\`, and this type has no \`update\`.`,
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

const failedUpdate: Rule = ({ name, member, receiver, operand, update, it, has, code }) => {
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

const prepending: Rule = ({ name, member, nameSpan, value, receiver, has }) => {
  const isOnRight = value && nameSpan.to <= value.span.from
  if (!isOnRight || !['::', ':::', '+:', '#::'].includes(name)) return undefined
  return receiver.isIterable && name !== '+:'
    ? {
        cause: 'operator-of-other-collection',
        words: `${member} is a method of ${name === '#::' ? 'lazy lists' : '`List`'} only, but ${has}.`,
      }
    : {
        cause: 'collection-belongs-on-right',
        words: `${member} adds at the front, so the collection must stand on its right, but ${has}.`,
      }
}

const newer: Rule = ({ name, member, receiver, scala }) => {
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

const afterTypeTest: Rule = ({ nearby, receiver, member, nameSpan, it, code }) => {
  const test = typeTestBefore(
    nameSpan.from,
    nearby.map(({ owner }) => owner.name),
    code,
  )
  return (
    test && {
      cause: 'type-test-does-not-narrow',
      words: `${noNarrowing}: ${it} still has type ${typeName(receiver)}, and ${member} belongs to ${quote(test.name)}. A pattern gives a value of the narrower type.`,
      origin: test.origin,
    }
  )
}

const inFor: Rule = ({ isFor, name, nearby, receiver, has, member }) => {
  if (!isFor || nearby[0]?.place === 'scala-collection') return undefined
  return name === 'withFilter' && receiver.isContainer
    ? {
        cause: 'for-cannot-filter',
        words: `${typeName(receiver)} has no \`withFilter\`, which a \`for\` needs for an \`if\`, and for a pattern that may skip values.`,
      }
    : {
        cause: 'not-a-generator',
        words: `${has}, which cannot stand after \`<-\`: it lacks the ${member} that this \`for\` calls.`,
      }
}

const oneStepAway: Rule = ({ nearby, receiver, member, name, isFor, it, has }) => {
  const [near] = nearby
  if (!near) return undefined
  const owner = typeName(near.owner)
  const all = nearby.filter(({ place }) => place === near.place).map((each) => typeName(each.owner))
  const origin = originAt(near.definition, `${member} is defined here.`)
  switch (near.place) {
    case 'content': {
      const advice = receiver.isContainer
        ? `Reach inside with \`map\`${isOption(receiver) ? ' or a `match`' : ''}.`
        : ''
      return {
        cause: 'member-inside-container',
        words: `${member} belongs to the ${owner} inside, but ${has}, ${whyNotItsContent(receiver)}. ${advice}`,
      }
    }
    case 'result':
      return {
        cause: 'function-not-called',
        words: `${it} is a function that is not called here, and ${member} belongs to the ${owner} that it returns.`,
      }
    case 'instance':
      return {
        cause: 'member-of-instance',
        words: `${member} belongs to each instance of the class ${quote(near.owner.name)}, but here it is called on the name of the class.`,
        origin,
      }
    case 'companion': {
      const object = near.owner.name.replace(/\.type$/, '')
      return {
        cause: 'member-of-companion',
        words: `${member} belongs to the companion object ${quote(object)}, and not to its instances. Write ${quote(`${object}.${name}`)}.`,
        origin,
      }
    }
    case 'underlying':
      return {
        cause: 'opaque-type-hides-member',
        words: `${has}, an opaque type: outside the scope that defines it, it is not known to be ${owner}, and so has no ${member}.`,
        origin: receiver.span && { span: receiver.span, why: 'This type is opaque.' },
      }
    case 'scala-collection':
      return {
        cause: 'java-collection',
        words: `${has}, which is a collection of Java, and ${isFor ? 'a `for` calls ' : ''}${member}${isFor ? ', which' : ''} belongs to the collections of Scala.`,
      }
    case 'part':
      if (isOrNull(receiver))
        return {
          cause: 'may-be-null',
          words: `${has}, so it may be \`null\`, which has no ${member}.`,
        }
      return {
        cause: 'member-of-union-part',
        words:
          all.length === receiver.arguments.length
            ? `${has}, and a union has only the members that its parts inherit from a common parent, which ${member} is not.`
            : `${has}, and of these only ${listed(all)} has ${member}. A \`match\` can tell them apart.`,
      }
    default:
      return {
        cause: 'member-of-subclass',
        words: `${it} is only known to have type ${typeName(receiver)}, and ${member} is defined in ${listed(nearby.map((each) => quote(each.owner.name)))}, not in ${quote(receiver.name)}.`,
        origin,
      }
  }
}

const otherName: Rule = ({ similar, counterpart, receiver, member, it }) => {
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

const byReceiver: Rule = ({ receiver, value, name, member, it, has, code }) => {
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
      words: `${giver} gives \`Unit\`, which is no useful value, and so has no ${member}.`,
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
