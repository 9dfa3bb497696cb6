// Routes on which one method keeps the wrong value in a field, and another member hands it out.
import type { MemberShape } from '../../typechecker/facts/crash'
import { parametersOf } from './methods'
import type { ClassSearch, Route } from './route'
import { mentions, opposite, type Side } from './terms'

type Store = MemberShape['stores'][number]

/** `sure`: nothing but the wrong value can come out. */
export function* storageRoutes(
  classSearch: ClassSearch,
  rank: 'sure' | 'likely',
): Generator<Route> {
  const { shape, giver, taker } = classSearch
  const callable = shape.members.filter(({ isPublic, isAbstract }) => isPublic && !isAbstract)
  for (const writer of callable)
    for (const store of writer.stores)
      for (const reader of callable) {
        const readsField =
          reader.name === store.field ||
          (reader.sort === 'def' && reader.reads.includes(store.field))
        if (reader === writer || !readsField) continue
        for (const side of [taker, giver]) {
          const found = routeOf(writer, store, reader, side, classSearch)
          if (found && found.isSure === (rank === 'sure')) yield found.route
        }
      }
}

function routeOf(
  writer: MemberShape,
  store: Store,
  reader: MemberShape,
  writingSide: Side,
  { shape, giver, search }: ClassSearch,
): { route: Route; isSure: boolean } | undefined {
  const { values, difference } = search
  const parameter = parametersOf(writer).find(({ name }) => name === store.parameter)
  const written = parameter && search.handOver(parameter.type, writingSide)
  const read = written?.sort && search.handOver(reader.result, writingSide)
  // The two halves come from different routes, so they fit only where both carry plain data.
  if (!written || !read || !read.sort) return undefined
  const writing = values.call(writer, writingSide, new Map([[store.parameter, written.give]]))
  const reading = values.call(reader, opposite(writingSide))
  if (!writing || !reading) return undefined

  const put = (value: string): string[] => [`${value}.${writing}`]
  const find = (value: string): string[] => read.take(`${value}.${reading}`)
  const turns = writingSide === giver ? { before: put, take: find } : { take: put, after: find }
  const route = { ...turns, members: [writer.name, reader.name, store.field] }
  const takesOnlyOne =
    [writer, reader].flatMap(parametersOf).filter(({ type }) => mentions(type, difference))
      .length === 1
  const isSimple =
    reader.name === store.field || (reader.reads[0] === store.field && reader.reads.length === 1)
  if (store.replaces && isSimple && takesOnlyOne) return { route, isSure: true }
  // If the object is made without any value of this type, it can only return the wrong value.
  const empty = values.withFiller({ difference }).instance(shape.type, giver)
  const isSure =
    empty !== undefined &&
    takesOnlyOne &&
    parametersOf(reader).length <= parametersOf(writer).length
  return { route: { ...route, give: empty ?? values.instance(shape.type, giver) }, isSure }
}
