// Routes through functions, tuples and the standard library's containers.
import { containerOf, needsItem, type Container, type ItemAccess } from './containers'
import { marks, surroundingStatements, type Handover, type Route, type Search } from './route'
import { block, sequence } from './spelling'
import {
  isBottom,
  isClass,
  isFunction,
  isTuple,
  opposite,
  withoutWildcards,
  type Side,
  type Term,
} from './terms'
import { ifAllDefined } from './values'

export function* libraryRoutes(written: Term, giver: Side, search: Search): Generator<Route> {
  const type = withoutWildcards(written)
  if (isFunction(type)) return yield* functionRoutes(type, giver, search)
  const container = containerOf(type)
  // An item of an unknown type can be read if it has an upper bound, and written if it has a lower one.
  const wildcards = written.arguments.filter(({ form }) => form === 'wildcard')
  const hasLowerBound = ({ arguments: [lower] }: Term): boolean => !!lower && !isBottom(lower)
  if (!wildcards.some(hasLowerBound)) yield* readingRoutes(type, giver, search)
  const inherited = container ? [type] : (search.values.classes.shapeOf(type)?.ancestors ?? [])
  const changeable = inherited.find((each) => containerOf(each)?.write)
  if (changeable && wildcards.every(hasLowerBound)) yield* writingRoutes(changeable, giver, search)
}

/** Ordinary values for the types, except at one place. */
function valuesWith(
  types: Term[],
  index: number,
  value: string,
  side: Side,
  search: Search,
): string[] | undefined {
  const all = types.map((each, at) => (at === index ? value : search.values.of(each, side)))
  return ifAllDefined(all, (values) => values)
}

function* functionRoutes(type: Term, giver: Side, search: Search): Generator<Route> {
  const { values } = search
  const taker = opposite(giver)
  const inputs = type.arguments.slice(0, -1)
  const output = type.arguments.at(-1) ?? type
  for (const [index, input] of inputs.entries()) {
    const inner = search.handOver(input, taker)
    const passed = inner && valuesWith(inputs, index, inner.give, taker, search)
    if (!inner || !passed) continue
    const name = values.spelling.newName('input')
    const parameters = inputs.map(
      (it, at) => `${at === index ? name : '_'}: ${values.spelling.type(it, giver)}`,
    )
    yield {
      ...surroundingStatements(inner),
      give: `(${parameters.join(', ')}) => ${bodyThatReceives(inner, name, values.result(output, giver))}`,
      take: (value) => [`${value}(${passed.join(', ')})`],
    }
  }
  const inner = search.handOver(output, giver)
  const passed = valuesWith(inputs, -1, '', taker, search)
  if (inner && passed)
    yield {
      ...surroundingStatements(inner),
      give: values.lambda(type, giver, inner.give),
      take: (value) => inner.take(`${value}(${passed.join(', ')})`),
    }
}

/** The body of a function or a method. If its parameter is the wrong value, the JVM checks it on entry. */
export function bodyThatReceives(inner: Handover, parameter: string, result: string): string {
  if (inner.sort === 'wrong-value') return marks.exit + result
  return result === '()' ? block(inner.take(parameter)) : block([...inner.take(parameter), result])
}

/** The giver fills it, and the taker looks inside. */
function* readingRoutes(type: Term, giver: Side, search: Search): Generator<Route> {
  const container = containerOf(type)
  const isEither = isClass(type, 'scala.util.Either')
  if (!container && !isEither && !isTuple(type)) return
  for (const [index, part] of type.arguments.entries()) {
    const inner = search.handOver(part, giver)
    if (!inner) continue
    const route = (give: string, read: (value: string) => ItemAccess): Route => ({
      ...surroundingStatements(inner),
      sort: inner.sort && 'data',
      give,
      take: (value) => visit(read(value), inner, search),
    })
    const item = valuesWith(type.arguments, index, inner.give, giver, search)
    if (isEither)
      yield route(`${index === 0 ? 'Left' : 'Right'}(${inner.give})`, (value) => ({
        items: index === 0 ? `${value}.left` : value,
      }))
    else if (item && !container)
      yield route(`(${item.join(', ')})`, (value) => ({ item: `${value}._${index + 1}` }))
    else if (item && container)
      yield route(
        container.create(search.values.spelling.type(type, giver), item),
        reader(container, index),
      )
  }
}

/** One side puts an item into it, and the other finds that item. */
function* writingRoutes(type: Term, giver: Side, search: Search): Generator<Route> {
  const container = containerOf(type)
  const write = container?.write
  if (!container || !write) return
  for (const writer of [opposite(giver), giver])
    for (const [index, part] of type.arguments.entries()) {
      const inner = search.handOver(part, writer)
      const item = inner && valuesWith(type.arguments, index, inner.give, writer, search)
      if (!inner || !item) continue
      const put = (value: string): string[] => [write(value, item)]
      const find = (value: string): string[] =>
        visit(reader(container, index)(value), inner, search)
      const turns = writer === giver ? { before: put, take: find } : { take: put, after: find }
      yield { ...surroundingStatements(inner), ...turns, needsItem: needsItem(container) }
    }
}

function reader({ read, readKeys }: Container, index: number): (value: string) => ItemAccess {
  return index === 0 && readKeys ? readKeys : read
}

function visit(reading: ItemAccess, inner: Handover, { values }: Search): string[] {
  if ('item' in reading) return inner.take(reading.item)
  const name = values.spelling.newName('item')
  const statements = inner.take(name)
  return [`${reading.items}.${reading.each ?? 'foreach'} { ${name} => ${sequence(statements)} }`]
}
