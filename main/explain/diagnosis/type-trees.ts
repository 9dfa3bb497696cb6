// Questions about the types of a Problem.
import type { TypeTree } from '../../typechecker/facts/problems'

const numbers = ['Byte', 'Short', 'Int', 'Long', 'Float', 'Double']

export type NamedType = Pick<TypeTree, 'fullName'>

/** Whether it is one of these types of the package `scala`. */
export function isScala({ fullName }: NamedType, ...names: string[]): boolean {
  return names.some((name) => fullName === `scala.${name}`)
}

export const isNumber = (type: NamedType): boolean => isScala(type, ...numbers)
export const isString = ({ fullName }: NamedType): boolean => fullName === 'java.lang.String'
export const isOption = (type: TypeTree): boolean => isScala(type, 'Option', 'Some')

/** A union of one type with `Null`. */
export const isOrNull = ({ form, arguments: parts }: TypeTree): boolean =>
  form === 'union' && parts.length === 2 && parts.some((part) => isScala(part, 'Null'))

export const isJavaCollection = ({ fullName, name, arguments: parts }: TypeTree): boolean =>
  fullName.startsWith('java.util.') &&
  parts.length > 0 &&
  /(?:List|Set|Map|Collection|Deque|Queue)$/.test(name)

export function isReferenceTop(type: TypeTree): boolean {
  return type.fullName === 'java.lang.Object' || isScala(type, 'AnyRef')
}

/** A type that unrelated values have in common, and that has next to no members. */
export function isTop(type: TypeTree): boolean {
  if (type.form === 'intersection') return type.arguments.every(isTop)
  return (
    isReferenceTop(type) ||
    isScala(type, 'Any', 'AnyVal', 'Matchable', 'Product', 'Serializable') ||
    type.fullName === 'java.io.Serializable'
  )
}

export function hasPart(type: TypeTree, isWanted: (part: TypeTree) => boolean): boolean {
  return isWanted(type) || type.arguments.some((part) => hasPart(part, isWanted))
}

/** Whether the compiler had not inferred this type yet when it met the error. */
export const isUnsolved = ({ form }: TypeTree): boolean => form === 'unsolved'

export const hasUnsolvedPart = (type: TypeTree): boolean => hasPart(type, isUnsolved)

export function haveSameClass(one: TypeTree, other: TypeTree): boolean {
  return one.form === 'class' && one.arguments.length > 0 && one.fullName === other.fullName
}

/** Without any package or path. */
export function simpleName({ name }: TypeTree): string {
  return name.split(/\.(?!type$)/).at(-1) ?? name
}

export const parametersOf = (type: TypeTree): TypeTree[] => type.arguments.slice(0, -1)

/** As `List[Future[A]]` and `Future[List[A]]` are. */
export function areLayersSwapped(one: TypeTree, other: TypeTree): boolean {
  const isInside = (outer: TypeTree, inner: TypeTree): boolean =>
    outer.isContainer && outer.arguments.at(-1)?.fullName === inner.fullName
  return one.fullName !== other.fullName && isInside(one, other) && isInside(other, one)
}
