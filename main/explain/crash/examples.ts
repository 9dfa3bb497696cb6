// The three types of a crash: a supertype, a subtype, and another subtype that is taken for it.
import type { TypeParameterShape } from '../../typechecker/facts/crash'
import {
  classTerm,
  isBottom,
  isClass,
  isSame,
  isTop,
  simpleName,
  stringTerm,
  type Term,
} from './terms'
import type { ValueWriter } from './values'

export interface Examples {
  wide: Term
  narrow: Term
  /** Unset if no value of `narrow` can be written. */
  narrowValue?: string
  /** A subclass of `wide`, but not of `narrow`. */
  wrong: Term
  wrongValue: string
  /** The classes that the learner's code lacks. */
  declarations: string[]
}

const families = [
  ['Animal', 'Cat', 'Dog'],
  ['Fruit', 'Apple', 'Lemon'],
  ['Vehicle', 'Bus', 'Boat'],
  ['Drink', 'Tea', 'Coffee'],
] as const

const literalTypes = [stringTerm, classTerm('scala.Int'), classTerm('scala.Boolean')]

/** For a type parameter of `owner`. The learner's own classes come first, where they will do. */
export function examplesWithin(
  { lower, upper }: TypeParameterShape,
  owner: Term,
  values: ValueWriter,
): Examples[] {
  const { classes } = values
  if (!isBottom(lower)) return examplesOf(upper, lower, values)
  const own = classes
    .plainOwnClasses()
    .filter((each) => !each.isObject && !classes.isSubclass(each.type, owner))
    .map(({ type }) => type)
  const pairs = (isTop(upper) ? own : [upper]).flatMap((wide) =>
    [...own, ...(isClass(wide, 'scala.AnyVal') ? literalTypes : [])]
      .filter((narrow) => !isSame(narrow, wide) && classes.isSubclass(narrow, wide))
      .map((narrow) => ({ wide, narrow })),
  )
  const known = pairs
    .slice(0, 20)
    .flatMap(({ wide, narrow }) => examplesOf(wide, narrow, values).slice(0, 1))
    .filter(({ narrowValue }) => isPlain(narrowValue))
    .toSorted((a, b) => Number(isSame(a.wrong, a.wide)) - Number(isSame(b.wrong, b.wide)))
  return [
    ...known.slice(0, 1),
    ...(isTop(upper) ? [newFamily(values)] : newSubclasses(upper, values)),
  ]
}

/** Finds the wrong type for a supertype and a subtype that are already chosen. */
export function examplesOf(wide: Term, narrow: Term, values: ValueWriter): Examples[] {
  const { classes, spelling } = values
  // No cast to such a type fails at run time.
  if (isTop(narrow) || isClass(narrow, 'scala.AnyVal') || narrow.form !== 'class') return []
  const pair = { wide, narrow, narrowValue: values.of(narrow, 'found') }
  const own = classes
    .plainOwnClasses()
    .filter(({ isAbstract }) => !isAbstract)
    .map(({ type }) => type)
  const siblings = isTop(wide) ? [...literalTypes, ...own] : [...own, ...literalTypes]
  const concrete = classes.shapeOf(wide)?.isAbstract === false && !isTop(wide) ? [wide] : []
  const known = [
    ...siblings.filter((each) => !isSame(each, wide)),
    ...wide.arguments.filter(() => wide.form === 'union'),
    ...concrete,
  ]
    .filter((wrong) => classes.isSubclass(wrong, wide) && !classes.isSubclass(wrong, narrow))
    .flatMap((wrong) => {
      const wrongValue = values.of(wrong, 'found')
      return isPlain(wrongValue) ? [{ ...pair, wrong, wrongValue, declarations: [] }] : []
    })
  const name = spelling.newName(`Other${nameOf(wide)}`)
  const declared = declarationOf(name, wide, values).map((declaration) => ({
    ...pair,
    wrong: classTerm(name),
    wrongValue: `new ${name}`,
    declarations: [declaration],
  }))
  return [...known.slice(0, 1), ...declared]
}

const isPlain = (value: string | undefined): value is string =>
  value !== undefined && value !== 'null'

function newFamily({ spelling }: ValueWriter): Examples {
  const family =
    families.find((names) => names.every((name) => spelling.isFree(name))) ?? families[0]
  const [wide, narrow, wrong] = [
    spelling.newName(family[0]),
    spelling.newName(family[1]),
    spelling.newName(family[2]),
  ]
  return withNewClasses(classTerm(wide), narrow, wrong, [
    `class ${wide}`,
    `class ${narrow} extends ${wide}`,
    `class ${wrong} extends ${wide}`,
  ])
}

function newSubclasses(wide: Term, values: ValueWriter): Examples[] {
  const narrow = values.spelling.newName(`One${nameOf(wide)}`)
  const wrong = values.spelling.newName(`Other${nameOf(wide)}`)
  const declarations = [narrow, wrong].flatMap((name) => declarationOf(name, wide, values))
  return declarations.length > 0 ? [withNewClasses(wide, narrow, wrong, declarations)] : []
}

function withNewClasses(
  wide: Term,
  narrow: string,
  wrong: string,
  declarations: string[],
): Examples {
  return {
    wide,
    narrow: classTerm(narrow),
    narrowValue: `new ${narrow}`,
    wrong: classTerm(wrong),
    wrongValue: `new ${wrong}`,
    declarations,
  }
}

const parentsOf = (wide: Term): Term[] => (wide.form === 'intersection' ? wide.arguments : [wide])

const nameOf = (wide: Term): string =>
  isTop(wide) ? 'Thing' : parentsOf(wide).map(simpleName).join('').replace(/\W/g, '')

function declarationOf(name: string, wide: Term, values: ValueWriter): string[] {
  if (isTop(wide)) return [`class ${name}`]
  const parents = values.subclass(parentsOf(wide), 'found', {}, 0, true)
  return parents ? [`class ${name} extends ${parents}`] : []
}
