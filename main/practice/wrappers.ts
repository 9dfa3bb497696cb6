// Generic types with one open place. Their signs only help a generator to aim at an answer.
import type { Domain } from './domains'
import { about, type DrillTopic } from './form'
import type { Random } from './random'
import { functionType } from './syntax'

/** Covariant, contravariant or invariant. The sign of nested types is the product of theirs. */
export type Sign = 1 | -1 | 0

export const signs: Sign[] = [1, -1, 0]
export const markOf = (sign: Sign): string => (sign === 0 ? '' : sign > 0 ? '+' : '-')
export const varianceOf = (sign: Sign): string =>
  sign === 0 ? 'invariant' : sign > 0 ? 'covariant' : 'contravariant'
export const times = (a: Sign, b: Sign): Sign => (a * b || 0) as Sign

export interface Wrapper {
  sign: Sign
  around: (inner: string) => string
  /** Set if it is a class with one type parameter. */
  name?: string
  /** A name for a value of this type. */
  noun: string
  /** The lines that the code needs above it. */
  definitions: string[]
  about: DrillTopic
}

export function topicOfSign(sign: Sign): DrillTopic {
  if (sign === 0) return about('Invariant types', 'mutation-and-invariance')
  return sign > 0
    ? about('Covariant types', 'covariance')
    : about('Contravariant types', 'contravariance')
}

export const functionTypes = about('Function types', 'function-variance')

function wrapper(sign: Sign, noun: string, around: Wrapper['around']): Wrapper {
  return { sign, noun, around, definitions: [], about: topicOfSign(sign) }
}

function named(name: string, sign: Sign, noun: string): Wrapper {
  return { ...wrapper(sign, noun, (inner) => `${name}[${inner}]`), name }
}

export const bare = wrapper(1, 'item', (inner) => inner)

export const collections = [
  named('List', 1, 'items'),
  named('Option', 1, 'spare'),
  named('Vector', 1, 'row'),
  named('Array', 0, 'slots'),
]

export const moreCollections = [
  named('Set', 0, 'group'),
  wrapper(1, 'byName', (inner) => `Map[String, ${inner}]`),
  wrapper(1, 'outcome', (inner) => `Either[String, ${inner}]`),
]

export const functions: Wrapper[] = [
  wrapper(-1, 'test', (inner) => functionType(inner, 'Boolean')),
  wrapper(-1, 'label', (inner) => functionType(inner, 'String')),
  wrapper(1, 'lookup', (inner) => functionType('Int', inner)),
].map((each) => ({ ...each, about: functionTypes }))

/** A trait of the drill's own. */
export function ownWrapper(name: string, sign: Sign, parameter = 'T'): Wrapper {
  const definitions = [`trait ${name}[${markOf(sign)}${parameter}]`]
  return { ...named(name, sign, name.toLowerCase()), definitions }
}

/** Two traits, of which one is contravariant. The domain's first holder is left free. */
export function ownWrappers({ holders }: Domain, random: Random): Wrapper[] {
  return [ownWrapper(holders[1], -1), ownWrapper(holders[2], random.pick<Sign>([1, 1, 0]))]
}

function nested(outer: Wrapper, inner: Wrapper): Wrapper {
  return {
    sign: times(outer.sign, inner.sign),
    around: (type) => outer.around(inner.around(type)),
    noun: outer.noun,
    definitions: definitionsOf([outer, inner]),
    about:
      outer.sign < 0 && inner.sign < 0
        ? about('Two reversals of direction', 'function-variance')
        : about(
            'Nested generic types',
            outer.sign * inner.sign < 0 ? 'contravariance' : 'covariance',
          ),
  }
}

/** Two different wrappers, one in the other. Contravariant ones are the most instructive. */
export function drawNested(own: Wrapper[], random: Random): Wrapper {
  const all = [...collections, ...functions, ...own, ...own]
  const outer = random.pick(all)
  return nested(outer, random.pick(all.filter((each) => each !== outer)))
}

export function definitionsOf(users: Pick<Wrapper, 'definitions'>[]): string[] {
  return [...new Set(users.flatMap(({ definitions }) => definitions))]
}
