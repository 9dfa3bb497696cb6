import type { Mismatch, TypeTree } from '../../../typechecker/facts/problems'
import type { Subject } from '../diagnosis'
import {
  hasPart,
  haveSameClass,
  isNumber,
  isReferenceTop,
  isScala,
  isString,
  isTop,
  parametersOf,
  simpleName,
} from '../type-trees'
import type { Clash } from './clash'

/** Do not change this list: course packs and scripts rely on the kinds that these types give. */
const containersOfKinds = new Set(
  'Option Some List Seq Vector Set Array Future Try Either IterableOnce GenTraversableOnce Iterable IndexedSeq'.split(
    ' ',
  ),
)

/** The diagnostic's kind, chosen from the two types. If several fit, the first is used. */
export function mismatchKind(problem: Mismatch, clash: Clash, isScala3: boolean): string {
  const { found, required, relations } = problem
  const both = [found, required]
  const isFunction = ({ form }: TypeTree): boolean => form === 'function'
  const holds = (type: TypeTree): boolean =>
    type.isContainer && containersOfKinds.has(simpleName(type))
  const hasForm = (form: TypeTree['form']): boolean =>
    both.some((type) => hasPart(type, (part) => part.form === form))
  const isSameClass = haveSameClass(found, required)

  if (both.every(isFunction)) {
    if (takesAsTuple(found, required) || takesAsTuple(required, found)) return 'mismatch-tupled'
    if (found.arguments.length !== required.arguments.length) return 'function-arity'
  }
  if (joinsAsText(problem) && found.form === 'parameter') return 'generic-arithmetic'
  if (required.arguments.some((part) => isScala(part, 'Selectable'))) return 'structural-call'
  if (hasForm('refined')) return 'mismatch-gadt'
  if (hasForm('captured')) return 'mismatch-wildcard'
  if (differInPath(found, required)) return 'mismatch-path'
  if (readAlike(found, required)) return 'mismatch-same-name'
  if (isContent(required, found) && isSameClass) return 'mismatch-nested'
  if (isContent(required, found) && holds(found)) return 'mismatch-wrapped'
  if (isContent(found, required) && holds(required)) return 'mismatch-unwrapped'
  // Scala 2's message names invariance through a parent too.
  if (clash.invariance?.isOutermost && (isSameClass || !isScala3)) return 'mismatch-invariant'
  const hasWildcard = found.arguments.some(({ form }) => form === 'wildcard' || form === 'captured')
  if (isSameClass && hasWildcard && clash.through?.variance === 'invariant')
    return 'mismatch-invariant'
  if (isSameClass) return 'mismatch-type-arguments'
  if (both.every(holds)) return 'mismatch-container'
  if (both.every(isFunction)) return 'mismatch-function-types'
  if (isScala(found, 'Unit') && !isFunction(required)) return 'mismatch-unit'
  if (isFunction(found)) return 'mismatch-function'
  if (isFunction(required)) return 'mismatch-needs-function'
  if (isScala(found, 'Null')) return 'mismatch-null'
  if (isReferenceTop(required)) return 'mismatch-needs-reference'
  if (isEmptyType(required)) return 'mismatch-too-narrow'
  if (relations.includes('instance-fits')) return 'mismatch-companion'
  if (required.form === 'parameter' && required.arguments.length === 0)
    return 'mismatch-type-parameter'
  if (isTop(found) && found.form === 'class') return 'mismatch-too-wide'
  if (both.every(isNumber)) return 'mismatch-number'
  if (isString(found) && isNumber(required)) return 'mismatch-text-for-number'
  if (found.form === 'tuple' && required.form !== 'tuple') return 'mismatch-tuple'
  return 'type-mismatch'
}

/**
 * Corrects the kind where the message shows less than the types do. Scripts rely on the kind that
 * the message alone gives.
 */
export function kindThatMessageShows(
  kind: string,
  { diagnostic: { message }, isScala3 }: Subject,
): string {
  if (kind === 'mismatch-function' && /required: \(\(.*\)\) =>/.test(message))
    return 'mismatch-tupled'
  const isUnseen =
    (kind === 'mismatch-wildcard' && isScala3 && !/[?$]\d|\.CAP\b|\[\?\]#/.test(message)) ||
    (kind === 'mismatch-too-narrow' && !/required: .*(?:Nothing|Nil|None)/i.test(message)) ||
    /required: Int, Long/.test(message)
  return isUnseen ? 'type-mismatch' : kind
}

/** Where a value has no `+` of its own, Scala 2 falls back on the one that joins strings. */
export function joinsAsText({ required, expectedBy }: Mismatch): boolean {
  const receiver =
    expectedBy?.place === 'argument' && expectedBy.name === '+' && expectedBy.receiver
  if (!receiver || !isString(required) || isString(receiver)) return false
  // A set of strings has a `+` of its own.
  return !receiver.isIterable || expectedBy.isConverted
}

function isEmptyType(type: TypeTree): boolean {
  return isScala(type, 'Nothing', 'None.type', 'collection.immutable.Nil.type')
}

function isContent(inner: TypeTree, outer: TypeTree): boolean {
  const last = outer.form === 'class' ? outer.arguments.at(-1) : undefined
  return last !== undefined && readAlike(last, inner)
}

function takesAsTuple(one: TypeTree, other: TypeTree): boolean {
  const [only, ...more] = parametersOf(one)
  return only?.form === 'tuple' && more.length === 0 && parametersOf(other).length > 1
}

function differInPath(one: TypeTree, other: TypeTree): boolean {
  const hasPath = (type: TypeTree): boolean => type.name !== simpleName(type)
  return one.fullName === other.fullName && one.name !== other.name && [one, other].every(hasPath)
}

function readAlike(one: TypeTree, other: TypeTree): boolean {
  if (!one.name || !other.name) return one.text === other.text
  return (
    simpleName(one) === simpleName(other) &&
    one.arguments.length === other.arguments.length &&
    one.arguments.every((part, index) => readAlike(part, other.arguments[index] ?? part))
  )
}
