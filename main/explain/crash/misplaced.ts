// Programs for a `+T` or a `-T` in the wrong position, which `@uncheckedVariance` lets through.
import { insertAt, type Edit } from '../../shared/edits'
import { isSameSpan } from '../../shared/spans'
import type { Facts } from '../../typechecker/facts'
import type { ClassShape } from '../../typechecker/facts/crash'
import type { Occurrence, ParameterUse } from '../../typechecker/facts/variance'
import { parametersAndCopiesIn } from '../variance/facts'
import { forbids } from '../variance/positions'
import { attemptsOn, usingNewObject } from './attempts'
import { examplesWithin, type Examples } from './examples'
import { hasPackageClause, type Draft } from './program'
import { marks, type Route } from './route'
import { simpleName, substitute, type Term } from './terms'
import type { ValueWriter } from './values'

export interface Misplaced {
  use: ParameterUse
  occurrence: Occurrence
}

const annotationPath = 'scala.annotation.unchecked.uncheckedVariance'

export function misplacedIn(facts: Partial<Facts>): Misplaced[] {
  return parametersAndCopiesIn({ facts }).flatMap((use) =>
    use.occurrences
      .filter((each) => forbids(each, use.declared))
      .map((occurrence) => ({ use, occurrence })),
  )
}

export function misplacedDrafts(
  { use, occurrence }: Misplaced,
  code: string,
  facts: Partial<Facts>,
  values: ValueWriter,
): Draft[] {
  const shape = ownerOf(use, values.classes.all)
  const parameter = shape?.typeParameters.find(({ name }) => name === use.name)
  if (!shape || !parameter || parameter.arity > 0) return []
  const all = misplacedIn(facts)
  const edits = annotating(all, code, facts)
  const blamed = new Set(all.map((each) => memberOf(each.occurrence)))
  // The members that a parent brings have no error of their own.
  const isAboutError = ({ members = [] }: Route): boolean =>
    occurrence.links[0]?.kind === 'parent' || members.includes(memberOf(occurrence))
  const isBlamedToo = ({ members = [] }: Route): boolean =>
    occurrence.links[0]?.kind === 'parent' && members.some((name) => blamed.has(name))

  const others = otherArguments(shape, use.name, values)
  const bounded = { ...parameter, upper: substitute(parameter.upper, 'parameter', others) }
  return examplesWithin(bounded, shape.type, values).flatMap((examples) => {
    const difference = differenceOf(use, examples)
    const bindings = otherArguments(shape, use.name, values, examples).set(use.name, difference)
    return attemptsOn(substitute(shape.type, 'parameter', bindings), difference, examples, values)
      .filter(({ route }) => isAboutError(route))
      .toSorted((a, b) => Number(isBlamedToo(a.route)) - Number(isBlamedToo(b.route)))
      .flatMap((attempt): Draft[] => {
        const statements = usingNewObject(attempt, (name) => marks.conversion + name)
        const comment = 'Changed: the variance check is turned off.'
        const { declarations: definitions, types } = attempt
        return statements ? [{ edits, comment, definitions, statements, types }] : []
      })
      .slice(0, 3)
  })
}

function ownerOf(
  { owner, span }: ParameterUse,
  classes: readonly ClassShape[],
): ClassShape | undefined {
  const distance = ({ point = Infinity }: ClassShape): number => Math.abs(point - span.from)
  return classes
    .filter((each) => !each.isObject && each.point !== undefined && simpleName(each.type) === owner)
    .toSorted((a, b) => distance(a) - distance(b))[0]
}

function memberOf({ links: [first] }: Occurrence): string {
  return (
    (first?.kind === 'parameter' || first?.kind === 'type-parameter' ? first.owner : first?.name) ??
    ''
  )
}

function differenceOf({ declared }: ParameterUse, { narrow, wide }: Examples): Term {
  return declared === 'covariant'
    ? { form: 'narrower', name: '', arguments: [narrow, wide] }
    : { form: 'wider', name: '', arguments: [wide, narrow] }
}

/** The class's other type arguments, which are the same on both sides. */
function otherArguments(
  shape: ClassShape,
  except: string,
  { classes }: ValueWriter,
  examples?: Examples,
): Map<string, Term> {
  const bindings = new Map<string, Term>()
  for (const each of shape.typeParameters.filter(({ name }) => name !== except)) {
    const chosen = classes.argumentFor(each)
    // A bound that names this parameter must hold for both the wide and the narrow type.
    if (examples) bindings.set(except, chosen === each.lower ? examples.wide : examples.narrow)
    bindings.set(each.name, substitute(chosen, 'parameter', bindings))
  }
  return bindings
}

/** Annotates every misplaced occurrence, because the program compiles only if all are allowed. */
function annotating(all: Misplaced[], code: string, facts: Partial<Facts>): Edit[] {
  const hasImport = /^import .*\buncheckedVariance\b/m.test(code)
  const mayImport = !hasPackageClause(code) && !code.includes('compiled separately')
  const annotation = ` ${marks.cast}@${hasImport || mayImport ? 'uncheckedVariance' : annotationPath}`
  const places = all
    .map(({ occurrence }) => occurrence)
    .filter(({ span }, index, list) => list.findIndex((it) => isSameSpan(it.span, span)) === index)
  const edits = places.flatMap(({ span, exact, member, links }) => {
    if (exact) return [insertAt(span.to, annotation)]
    if (!isSameSpan(span, member))
      return [insertAt(span.from, '('), insertAt(span.to, `)${annotation}`)]
    const inferred = (facts.definitions ?? [])
      .flatMap((each) => (each.inferred && each.name === links[0]?.name ? [each.inferred] : []))
      .find(({ offset }) => offset >= member.to)
    const type = inferred?.type.includes(' ') ? `(${inferred.type})` : inferred?.type
    return inferred ? [insertAt(inferred.offset, `: ${type}${annotation}`)] : []
  })
  // A `//> using` line has to stay ahead of all code.
  const directive = Array.from(code.matchAll(/^\/\/>.*\r?\n/gm)).at(-1)
  const start = directive ? directive.index + directive[0].length : 0
  const imported = insertAt(start, `import ${annotationPath}\n`)
  return mayImport && !hasImport ? [imported, ...edits] : edits
}
