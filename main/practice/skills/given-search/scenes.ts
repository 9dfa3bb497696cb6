// Programs with one implicit search, and a few values that it might find.
import type { ScalaVersion } from '../../../typechecker/snippet'
import { drawDomain, withClasses, type Domain } from '../../domains'
import type { Draw } from '../../form'
import { instance, template } from '../../syntax'

type Home =
  /** Beside the call. */
  | 'local'
  /** In the object around the one that makes the call. */
  | 'outer'
  | 'companion'
  /** In a trait that the type class's companion object extends. */
  | 'parent'
  /** In the companion object of the argument's class. */
  | 'argument'
  | 'elsewhere'
  | 'imported'
  /** On Scala 3, a wildcard import leaves givens out. */
  | 'wildcard'

export interface Offer {
  name: string
  home: Home
  /** The type class's argument. `A` stands for any type. */
  type: string
  isMarked: boolean
}

export interface Scene {
  scala: ScalaVersion
  domain: Domain
  typeClass: string
  sign: '' | '-'
  /** The class that the call needs an instance for. */
  wanted: string
  offers: Offer[]
}

const typeClasses = ['Style', 'Format', 'Label', 'Printer', 'Rating']
const namePairs = [
  ['plain', 'fancy'],
  ['short', 'large'],
  ['quiet', 'noisy'],
  ['light', 'heavy'],
]
const libraries = ['Extras', 'Themes']

export const drawTypeClass = ({ random }: Draw): string => random.pick(typeClasses)

export function drawScene(draw: Draw): Scene {
  const { random, level, scala } = draw
  const domain = drawDomain(random)
  const homes = (
    {
      1: ['local', 'local', 'local', 'elsewhere'],
      2: ['local', 'companion', 'argument', 'elsewhere', 'imported', 'imported'],
      3: ['local', 'outer', 'companion', 'parent', 'argument', 'wildcard'],
    } as const
  )[level]
  const sign = level === 3 && random.chance(0.4) ? '-' : ''
  const wanted = domain.bottom
  const others = [domain.middle, domain.middle, level === 3 ? 'A' : domain.sibling]
  const offers = random.shuffle(random.pick(namePairs)).map((name): Offer => ({
    name,
    home: random.pick<Home>(homes),
    type: random.chance(0.65) ? wanted : random.pick(others),
    isMarked: level > 1 || random.chance(0.8),
  }))
  return { scala, domain, typeClass: drawTypeClass(draw), sign, wanted, offers }
}

/** A rough count, which only helps to aim at an outcome. */
export function likelyToFit({ offers, wanted, sign, scala }: Scene): number {
  return offers.filter(
    ({ home, type, isMarked }) =>
      isMarked &&
      home !== 'elsewhere' &&
      !(home === 'wildcard' && scala === '3') &&
      (type === wanted || type === 'A' || sign === '-'),
  ).length
}

/** `needs` are the types of its own implicit parameters. */
export function givenLine(
  scala: ScalaVersion,
  name: string,
  type: string,
  needs: string[] = [],
): string {
  const parameters = ['A', 'B'].filter((each) => new RegExp(`\\b${each}\\b`).test(type))
  const generic = parameters.length > 0 ? `[${parameters.join(', ')}]` : ''
  const named = needs.map((need, index) => `${'ab'.charAt(index)}: ${need}`)
  const value = instance(scala, type.replace(/\[.*/, ''))
  if (scala === '3')
    return `given ${name}${generic}${needs.length > 0 ? `(using ${needs.join(', ')})` : ''}: ${type} = ${value}`
  const implicits = needs.length > 0 ? `(implicit ${named.join(', ')})` : ''
  return `implicit ${generic ? 'def' : 'val'} ${name}${generic}${implicits}: ${type} = ${value}`
}

export function write({ scala, domain, typeClass, sign, wanted, offers }: Scene): string {
  const lineOf = ({ name, type, isMarked }: Offer): string =>
    isMarked
      ? givenLine(scala, name, `${typeClass}[${type}]`)
      : `val ${name}: ${typeClass}[${type}] = ${instance(scala, typeClass)}`
  const linesIn = (home: Home): string[] => offers.filter((each) => each.home === home).map(lineOf)
  const holding = (header: string, lines: string[]): string[] =>
    lines.length > 0 ? [template(scala, header, lines)] : []

  const companion = `object ${typeClass}`
  const hasParent = linesIn('parent').length > 0
  const companions = hasParent
    ? [
        template(scala, 'trait Fallbacks', linesIn('parent')),
        template(scala, `${companion} extends Fallbacks`, linesIn('companion')),
      ]
    : holding(companion, linesIn('companion'))
  const far = offers.filter(({ home }) => ['elsewhere', 'imported', 'wildcard'].includes(home))
  const imports = far.flatMap(({ home }, index) => {
    const selector = scala !== '3' ? '_' : home === 'imported' ? 'given' : '*'
    return home === 'elsewhere' ? [] : [`import ${libraries[index]}.${selector}`]
  })
  const inner = [...imports, ...linesIn('local'), `val result = show(${instance(scala, wanted)})`]
  const outer = linesIn('outer')
  const keyword = scala === '3' ? 'using' : 'implicit'
  return withClasses(
    domain,
    [
      `class ${typeClass}[${sign}A]`,
      ...companions,
      ...holding(`object ${wanted}`, linesIn('argument')),
      ...far.flatMap((offer, index) => holding(`object ${libraries[index]}`, [lineOf(offer)])),
    ].join('\n'),
    template(scala, 'object Main', [
      `def show[A](value: A)(${keyword} found: ${typeClass}[A]): ${typeClass}[A] = found`,
      ...(outer.length > 0 ? [...outer, template(scala, 'object Inner', inner)] : inner),
    ]),
  )
}
