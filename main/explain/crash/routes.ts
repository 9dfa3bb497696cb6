// Finds the routes through a type, part by part.
import { classRoutes } from './class-routes'
import { libraryRoutes } from './library-routes'
import { marks, type Handover, type Route, type Search } from './route'
import type { Examples } from './examples'
import { isSame, mentions, wideSideOf, withoutWildcards, type Side, type Term } from './terms'
import type { ValueWriter } from './values'

const deepest = 5

/** Classes that mention each other have very many paths, and nearly all lead nowhere. */
const mostSteps = 5000

/** The simplest routes come first. The `found` side is the one that makes the value. */
export function routesThrough(
  type: Term,
  difference: Term,
  examples: Examples,
  values: ValueWriter,
): Route[] {
  const { spelling } = values
  let steps = 0

  function* routes(
    term: Term,
    giver: Side,
    outer: { term: Term; giver: Side }[],
  ): Generator<Route> {
    const isCircle = outer.some((each) => each.giver === giver && isSame(each.term, term))
    if (isCircle || outer.length > deepest || !mentions(term, difference) || steps++ > mostSteps)
      return
    const path = [...outer, { term, giver }]
    if (isSame(term, difference)) {
      if (giver === wideSideOf(difference)) yield wrongValue()
    } else if (term.choice) {
      // A value of a type below `T` can only be passed to the method, and one above it only come back.
      if (term.choice.isLowerBound === (giver === term.choice.implementer))
        yield* routes(term.choice.type, giver, path)
    } else {
      const search = searchAt(path)
      yield* libraryRoutes(term, giver, search)
      yield* classRoutes(withoutWildcards(term), giver, search)
    }
  }

  function searchAt(path: { term: Term; giver: Side }[]): Search {
    function routeThrough(part: Term, giver: Side): Route | undefined {
      const [best] = routes(part, giver, path)
      return best
    }
    function handOver(part: Term, giver: Side): Handover | undefined {
      const route = routeThrough(part, giver)
      const give = route && (route.give ?? values.of(part, giver))
      if (!route || give === undefined) return undefined
      if (!route.before && !route.after) return { ...route, give }
      // The giver still needs the value, and so keeps it under a name.
      const name = spelling.newName(path.length > 1 ? `kept${path.length}` : 'kept')
      const declaration = `val ${name}: ${spelling.type(part, giver)} = ${give}`
      return {
        give: name,
        take: route.take,
        opening: [...(route.opening ?? []), declaration, ...(route.before?.(name) ?? [])],
        closing: [...(route.after?.(name) ?? []), ...(route.closing ?? [])],
      }
    }
    return { values, difference, routeThrough, handOver }
  }

  function wrongValue(): Route {
    const declaration = `val ${spelling.valueName(examples.narrow)}: ${spelling.type(examples.narrow, 'found')}`
    return {
      sort: 'wrong-value',
      give: marks.entry + examples.wrongValue,
      take: (value) => [`${declaration} = ${marks.exit}${value}`],
    }
  }

  return [...routes(type, 'found', [])]
}
