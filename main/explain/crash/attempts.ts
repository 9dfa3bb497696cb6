import type { Examples } from './examples'
import type { Draft } from './program'
import type { Route } from './route'
import { routesThrough } from './routes'
import { onSide, type Side, type Term } from './terms'
import type { ValueWriter } from './values'

/** One route, with all that it takes to write its lines. */
export interface Attempt {
  route: Route
  declarations: string[]
  types: Draft['types']
  /** New names for the object on each side, such as `catBox` and `animalBox`. */
  names: Record<Side, string>
  /** Makes the object. Unset if that cannot be done. */
  creation?: string
}

export function attemptsOn(
  type: Term,
  difference: Term,
  examples: Examples,
  ordinary: ValueWriter,
): Attempt[] {
  const { spelling } = ordinary
  const values = ordinary.withFiller({ difference, value: examples.narrowValue })
  const types = {
    found: spelling.type(type, 'found'),
    required: spelling.type(type, 'required'),
    wide: spelling.type(examples.wide, 'found'),
    narrow: spelling.type(examples.narrow, 'found'),
    wrong: spelling.type(examples.wrong, 'found'),
  }
  const found = spelling.valueName(onSide(difference, 'found'), type)
  const required = spelling.valueName(onSide(difference, 'required'), type)
  const names = {
    found,
    required: required === found ? spelling.newName(`${found}Again`) : required,
  }
  return routesThrough(type, difference, examples, values).map((route) => ({
    route,
    declarations: examples.declarations,
    types,
    names,
    // A subclass of the learner's might override the members that the route relies on.
    creation: route.give ?? ownValue(type, values),
  }))
}

function ownValue(type: Term, values: ValueWriter): string | undefined {
  const isOwn = values.classes.shapeOf(type)?.isStandard === false
  const value = (isOwn ? values.instance(type, 'found') : undefined) ?? values.of(type, 'found')
  return value === 'null' ? undefined : value
}

/** `creating` and `converting` define the two names, unless the learner's code does. */
export function statementsOf(
  route: Route,
  names: Record<Side, string>,
  creating: string[],
  converting: string[],
): string[] {
  return [
    ...(route.opening ?? []),
    ...creating,
    ...(route.before?.(names.found) ?? []),
    ...converting,
    ...route.take(names.required),
    ...(route.after?.(names.found) ?? []),
    ...(route.closing ?? []),
  ]
}

/** The lines that make a new object and use it. `convert` is told its name. */
export function usingNewObject(
  { route, names, types, creation }: Attempt,
  convert: (name: string) => string,
): string[] | undefined {
  if (!creation) return undefined
  return statementsOf(
    route,
    names,
    [`val ${names.found}: ${types.found} = ${creation}`],
    [`val ${names.required}: ${types.required} = ${convert(names.found)}`],
  )
}
