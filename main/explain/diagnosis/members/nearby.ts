// A member that is not accessible, or that a related type has, such as the type inside an `Option`.
import { listed } from '../../../shared/words'
import { quote } from '../../sentences'
import { noNarrowing, typeTestBefore } from '../type-tests'
import { isOption, isOrNull, isTop } from '../type-trees'
import { excerptOf, originAt, typeName, whyNotItsContent } from '../wording'
import type { MemberRule } from './context'

export const hidden: MemberRule = ({ nearby, member, name }) => {
  const definition = nearby.find(({ place }) => place === 'itself')?.definition
  if (!definition) return undefined
  const owner = quote(definition.owner)
  if (definition.sort === 'class-parameter')
    return {
      cause: 'parameter-is-no-member',
      words: `${member} is only a parameter of the class ${owner}, and not a member, so other code cannot read it. Declare it as ${quote(`val ${name}`)}.`,
      origin: originAt(definition, 'Without `val`, this is not a member.'),
    }
  return {
    cause: `${definition.access}-member`,
    words: `${member} is ${definition.access} in ${owner}, and so this code may not use it.`,
    origin: originAt(definition, `This is ${definition.access}.`),
  }
}

export const afterTypeTest: MemberRule = (problem) => {
  const { nearby, receiver, member, nameSpan, value, it, code } = problem
  const still = `${noNarrowing}: ${it} still has type ${typeName(receiver)}`
  const owners = nearby.map(({ owner }) => owner.name)
  const ofOwner = typeTestBefore(nameSpan.from, (name) => owners.includes(name), code)
  const any = isTop(receiver) ? typeTestBefore(nameSpan.from, () => true, code) : undefined
  const ofValue =
    any && code.slice(0, any.origin.span.from).endsWith(`${value?.name}.`) ? any : undefined
  const test = ofOwner ?? ofValue
  const where = ofOwner
    ? `and ${member} belongs to ${quote(ofOwner.name)}`
    : `which has no ${member}`
  return (
    test && {
      cause: 'type-test-does-not-narrow',
      words: `${still}, ${where}. A pattern gives a value of the narrower type.`,
      origin: test.origin,
    }
  )
}

export const oneStepAway: MemberRule = ({ nearby, receiver, member, name, isFor, it, has }) => {
  const [near] = nearby
  // The values of a named tuple are a type argument of it, but are not held as an `Option` holds one.
  if (!near || receiver.fullName.startsWith('scala.NamedTuple')) return undefined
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

const ordinals = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth']

export const swappedNames: MemberRule = ({
  neighbour,
  receiver,
  member,
  it,
  code,
  missing,
  diagnostic,
}) => {
  if (!neighbour) return undefined
  const { name, type, names, index, ownIndex } = neighbour
  const [own, other, all] = [ordinals[ownIndex], ordinals[index], excerptOf(code, { span: names })]
  if (!own || !other || !all) return undefined
  const first = missing.find((each) => each.neighbour?.names.from === names.from)
  return {
    cause: 'member-of-other-name',
    words: `The names ${quote(all)} get their values by position, so ${it} is the ${own} value, of type ${typeName(receiver)}, which has no ${member}. The ${other} value has type ${typeName(type)} and has ${member}, but here it is named ${quote(name)}.`,
    origin: { span: names, why: 'The order of these names decides which value each one gets.' },
    echoOf: first?.diagnostic === diagnostic ? undefined : first?.diagnostic,
  }
}
