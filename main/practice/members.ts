// Members of a generic trait, each with one occurrence of its type parameter.
import type { DrillLevel } from '../shared/skills'
import type { ScalaVersion } from '../typechecker/snippet'
import { drawDomain, type Domain } from './domains'
import { about, type Draw, type DrillTopic } from './form'
import type { Random } from './random'
import { program, template } from './syntax'
import {
  bare,
  collections,
  definitionsOf,
  drawNested,
  functions,
  moreCollections,
  ownWrappers,
  times,
  type Sign,
  type Wrapper,
} from './wrappers'

/** Where a type stands in a member. */
export interface Place {
  sign: Sign
  /** As the subject of a sentence. */
  words: string
  write: (names: { verb: string; noun: string }, type: string) => string
  about: DrillTopic
}

const result: Place = {
  sign: 1,
  words: 'A result type',
  write: ({ noun }, type) => `def ${noun}: ${type}`,
  about: about('Result types', 'position-rule'),
}
const parameter: Place = {
  sign: -1,
  words: "A method's parameter",
  write: ({ verb, noun }, type) => `def ${verb}(${noun}: ${type}): Unit`,
  about: about('Method parameters', 'position-rule'),
}
const plainPlaces: Place[] = [
  result,
  { ...result, write: ({ noun }, type) => `def ${noun}At(position: Int): ${type}` },
  { ...result, words: 'The type of a `val`', write: ({ noun }, type) => `val ${noun}: ${type}` },
  parameter,
  parameter,
  { ...parameter, write: ({ verb, noun }, type) => `def ${verb}(${noun}: ${type}): Int` },
  {
    sign: 0,
    words: 'The type of a `var`',
    write: ({ noun }, type) => `var ${noun}: ${type}`,
    about: about('Mutable fields', 'mutation-and-invariance'),
  },
]
const boundPlaces = (['>:', '<:'] as const).map((bound): Place => ({
  sign: bound === '>:' ? 1 : -1,
  words: `The ${bound === '>:' ? 'lower' : 'upper'} bound of a method's type parameter`,
  write: ({ verb }, type) => `def ${verb}[C ${bound} ${type}](other: C): Unit`,
  about: about('Bounds of a method', 'lower-bounds'),
}))

const verbs = ['add', 'put', 'use', 'check', 'send', 'offer', 'register', 'update']
const plainNouns = ['item', 'first', 'newest', 'favourite', 'top']

export interface Member extends Pick<Wrapper, 'sign' | 'definitions' | 'about'> {
  name: string
  line: string
  place: Place
  wrapper: Wrapper
}

/** Two members that differ only in their names get the same verdict, so they make bad choices. */
function areAlike(one: Member, other: Member): boolean {
  const typesIn = ({ line }: Member): string => line.replace(/(?<!^)\b[a-z]\w*/g, '')
  return one.name === other.name || typesIn(one) === typesIn(other)
}

/** A trait that members are drawn for. */
export class GenericTrait {
  readonly domain: Domain
  readonly name: string
  private readonly own: Wrapper[]
  private readonly random: Random
  private readonly level: DrillLevel
  private readonly scala: ScalaVersion

  constructor({ random, level, scala }: Draw) {
    this.random = random
    this.level = level
    this.scala = scala
    this.domain = drawDomain(random)
    this.name = this.domain.holders[0]
    this.own = ownWrappers(this.domain, random)
  }

  member(typeParameter = 'A', [place, wrapper] = this.drawParts()): Member {
    const noun = wrapper === bare ? this.random.pick(plainNouns) : wrapper.noun
    const line = place.write({ verb: this.random.pick(verbs), noun }, wrapper.around(typeParameter))
    return {
      name: /^\w+ (\w+)/.exec(line)?.[1] ?? '',
      line,
      place,
      wrapper,
      sign: times(place.sign, wrapper.sign),
      definitions: wrapper.definitions,
      about: wrapper.sign === 1 || place.sign === 0 ? place.about : wrapper.about,
    }
  }

  /** Draws one member for each wish, all different. Gives nothing if a wish cannot be met. */
  members(wishes: { signs: Sign[]; typeParameter?: string }[]): Member[] | undefined {
    const members: Member[] = []
    for (const { signs, typeParameter } of wishes) {
      const member = this.random.until(
        () => this.member(typeParameter),
        (drawn) => signs.includes(drawn.sign) && !members.some((each) => areAlike(each, drawn)),
      )
      if (!member) return undefined
      members.push(member)
    }
    return this.random.shuffle(members)
  }

  /** A place that has a direction, and one generic type in it. */
  drawSimpleParts(): [Place, Wrapper] {
    const places = this.level === 3 ? [result, parameter, ...boundPlaces] : plainPlaces
    const named = [...collections, ...moreCollections, ...this.own].filter(({ name }) => name)
    const sign = this.random.pick<Sign>([1, -1, 0])
    return [
      this.random.pick(places.filter((each) => each.sign !== 0)),
      this.random.pick([...named, ...functions].filter((each) => each.sign === sign)),
    ]
  }

  /** The trait alone. */
  write(typeParameters: string, members: Pick<Member, 'line'>[]): string {
    const lines = members.map(({ line }) => line)
    return template(this.scala, `trait ${this.name}[${typeParameters}]`, lines)
  }

  /** The trait, below the traits that its members name. */
  program(typeParameters: string, members: Member[]): string {
    return program(definitionsOf(members).join('\n'), this.write(typeParameters, members))
  }

  private drawParts(): [Place, Wrapper] {
    const { random, level, own } = this
    const place = random.pick(plainPlaces)
    if (level === 1)
      return [place, random.chance() ? bare : random.pick(collections.filter(({ sign }) => sign))]
    const single = [...collections, ...moreCollections, ...functions, ...functions, ...own]
    if (level === 2) return [place, random.pick(single)]
    if (random.chance(0.3))
      return [
        random.pick(boundPlaces),
        random.chance() ? bare : random.pick([...collections, ...own]),
      ]
    return [place, drawNested(own, random)]
  }
}
