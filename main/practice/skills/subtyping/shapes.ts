// Pairs of types that differ in the classes at their open places.
import { inBackticks } from '../../../explain/sentences'
import { drawRelated, type Domain } from '../../domains'
import { about, type Draw, type DrillTopic } from '../../form'
import type { Random } from '../../random'
import { functionType, wildcard } from '../../syntax'
import {
  collections,
  drawNested,
  functions,
  functionTypes,
  markOf,
  moreCollections,
  ownWrapper,
  ownWrappers,
  signs,
  topicOfSign,
  type Sign,
  type Wrapper,
} from '../../wrappers'

type Write = (classes: string[]) => string

export interface Shape {
  /** One for each open place. */
  signs: Sign[]
  found: Write
  required: Write
  definitions: string[]
  about: DrillTopic
}

/** A shape whose places can be named in a sentence. */
export interface NamedShape extends Shape {
  /** Such as "`Shelf` is covariant in `A`". */
  describe: (place: number, variance: string) => string
}

function shape(signs: Sign[], topic: DrillTopic, found: Write, required = found): Shape {
  return { signs, found, required, definitions: [], about: topic }
}

function wrapped({ sign, about, around, definitions }: Wrapper): Shape {
  return { ...shape([sign], about, ([inner = '']) => around(inner)), definitions }
}

export function oneParameter({ holders }: Domain, sign: Sign, random: Random): NamedShape {
  const own = ownWrapper(holders[0], sign, 'A')
  const wrapper = random.pick([own, own, ...collections.filter((each) => each.sign === sign)])
  return {
    ...wrapped(wrapper),
    describe: (_place, variance) => `${inBackticks(wrapper.name ?? '')} is ${variance}`,
  }
}

export function twoParameters({ holders: [name] }: Domain, random: Random): NamedShape {
  if (random.chance())
    return {
      ...shape([-1, 1], functionTypes, ([from = '', to = '']) => functionType(from, to)),
      describe: (place, variance) =>
        `A function is ${variance} in its ${place === 0 ? 'parameter' : 'result'}`,
    }
  const [first = 1, second = -1] = random.sample(signs, 2)
  const topic = about('Several type parameters', 'contravariance')
  return {
    ...shape([first, second], topic, (classes) => `${name}[${classes.join(', ')}]`),
    definitions: [`trait ${name}[${markOf(first)}A, ${markOf(second)}B]`],
    describe: (place, variance) =>
      `${inBackticks(name)} is ${variance} in ${inBackticks(place ? 'B' : 'A')}`,
  }
}

export function drawShape(domain: Domain, { random, level, scala }: Draw): Shape {
  const [first, second] = domain.holders
  const own = ownWrappers(domain, random)
  const parents = about('Generic parent types', 'subtyping')
  const inherited = (): Shape => {
    const sign = random.pick<Sign>([1, -1])
    const definitions = [
      `trait ${first}[${markOf(sign)}A]`,
      `class Small${first}[A] extends ${first}[A]`,
    ]
    const parent: Write = ([inner]) => `${first}[${inner}]`
    return {
      ...shape([sign], parents, (classes) => `Small${parent(classes)}`, parent),
      definitions,
    }
  }
  const bounded = (): Shape => {
    const sign = random.pick<Sign>([1, -1])
    const unknown = `${wildcard(scala)} ${sign > 0 ? '<:' : '>:'}`
    return {
      ...shape(
        [sign],
        about('Wildcards', 'wildcard-or-any'),
        ([inner]) => `${second}[${inner}]`,
        ([inner]) => `${second}[${unknown} ${inner}]`,
      ),
      definitions: [`trait ${second}[A]`],
    }
  }
  const single = (): Shape => oneParameter(domain, random.pick<Sign>([1, 1, -1, -1, 0]), random)
  const byLevel: Record<typeof level, (() => Shape)[]> = {
    1: [single],
    2: [
      () => twoParameters(domain, random),
      () => twoParameters(domain, random),
      () => wrapped(random.pick([...functions, ...moreCollections])),
      () => shape([1, 1], topicOfSign(1), (classes) => `(${classes.join(', ')})`),
      () => shape([0, 1], topicOfSign(0), (classes) => `Map[${classes.join(', ')}]`),
      () =>
        shape(
          [1],
          parents,
          ([inner]) => `List[${inner}]`,
          ([inner]) => `Seq[${inner}]`,
        ),
      inherited,
    ],
    3: [
      () => wrapped(drawNested(own, random)),
      () => wrapped(drawNested(own, random)),
      () => wrapped(drawNested(own, random)),
      () =>
        shape(
          [1, 1],
          about('Functions that take functions', 'function-variance'),
          ([a = '', b = '']) => functionType(functionType(a, 'Int'), b),
        ),
      () => shape([-1, 1], functionTypes, ([a, b]) => functionType(`List[${a}]`, `Option[${b}]`)),
      bounded,
    ],
  }
  return random.pick(byLevel[level])()
}

/** The classes for the found and the required type. The place `broken` is meant not to fit. */
export function drawClasses(
  { signs }: Shape,
  domain: Domain,
  random: Random,
  broken?: number,
): [found: string[], required: string[]] {
  const pairs = signs.map((sign, place): [string, string] => {
    const [lower, upper] = drawRelated(domain, random)
    if (sign === 0 && place !== broken) return [lower, lower]
    const isUpwards = sign === 0 ? random.chance(0.7) : sign > 0 === (place !== broken)
    return isUpwards ? [lower, upper] : [upper, lower]
  })
  return [pairs.map(([found]) => found), pairs.map(([, required]) => required)]
}
