// The Scala that the lab gives to the compiler. Each member and each arrow has a line of its own.
import type { LabArrow, LabAxis, LabDesign } from './design'

export type ArrowEnds = Pick<LabArrow, 'from' | 'to'>

export interface Program {
  code: string
  /** The line of the first member or arrow, from 1. The others follow it. */
  firstLine: number
}

const signs = { covariant: '+', contravariant: '-', invariant: '' }

const families = [
  { subtype: 'Cat', supertype: 'Pet' },
  { subtype: 'Tea', supertype: 'Drink' },
]

export function axesOf({ parameters }: LabDesign): LabAxis[] {
  return families.flatMap((family, index) => {
    const parameter = parameters[index]?.name
    return parameter ? [{ parameter, ...family }] : []
  })
}

/** Both directions between each two types that differ in one argument. */
export function possibleArrows(design: LabDesign): ArrowEnds[] {
  const types = axesOf(design).reduce<string[][]>(
    (lists, { subtype, supertype }) =>
      lists.flatMap((list) => [subtype, supertype].map((type) => [...list, type])),
    [[]],
  )
  return types
    .flatMap((from) => types.map((to) => ({ from, to })))
    .filter(({ from, to }) => from.filter((type, index) => type !== to[index]).length === 1)
}

export function traitProgram(design: LabDesign, members: string[]): Program {
  const opening = [...classesOf(design), `${headingOf(design)} {`]
  const lines = [...opening, ...members.map((member) => `  ${member.trim()}`), '}']
  return { code: lines.join('\n'), firstLine: opening.length + 1 }
}

/** Leaves out the members. They do not affect subtyping, and their errors could hide an arrow's. */
export function arrowsProgram(design: LabDesign, claims: ArrowEnds[]): Program {
  const opening = [...classesOf(design), headingOf(design)]
  const lines = [...opening, ...claims.map((claim, index) => arrowOf(design, claim, index))]
  return { code: lines.join('\n'), firstLine: opening.length + 1 }
}

/** Arrows that fail are commented out, or the compiler would stop before it checks variance. */
export function wholeProgram(design: LabDesign, arrows: LabArrow[]): string {
  const lines = (fails: boolean): string[] =>
    arrows.flatMap((arrow, index) =>
      (arrow.status === 'fails') === fails ? [arrowOf(design, arrow, index)] : [],
    )
  const section = (heading: string, body: string[]): string[] =>
    body.length > 0 ? ['', `// ${heading}`, ...body] : []
  const members = design.members.filter((member) => member.trim())
  return [
    traitProgram(design, members).code,
    ...section('The arrows that the signs allow', lines(false)),
    ...section(
      'The arrows that the compiler rejects',
      lines(true).map((line) => `// ${line}`),
    ),
    '',
  ].join('\n')
}

function classesOf(design: LabDesign): string[] {
  const classes = axesOf(design).flatMap(({ subtype, supertype }) => [
    `class ${supertype}`,
    `class ${subtype} extends ${supertype}`,
  ])
  return [...classes, '']
}

function headingOf({ name, parameters }: LabDesign): string {
  return `trait ${name}[${parameters.map((one) => signs[one.variance] + one.name).join(', ')}]`
}

function arrowOf({ name }: LabDesign, { from, to }: ArrowEnds, index: number): string {
  return `def arrow${index + 1}(x: ${name}[${from.join(', ')}]): ${name}[${to.join(', ')}] = x`
}
