// Routes through the members of a class.
import type { MemberShape } from '../../typechecker/facts/crash'
import { bodyThatReceives } from './library-routes'
import { parametersOf, withChosenTypeArguments } from './methods'
import { surroundingStatements, type ClassSearch, type Route, type Search } from './route'
import { identifier } from './spelling'
import { storageRoutes } from './storage-routes'
import { isSame, opposite, type Side, type Term } from './terms'

/** Routes that are sure to work come first, then those through a subclass, then likely ones. */
export function* classRoutes(type: Term, giver: Side, search: Search): Generator<Route> {
  const { classes } = search.values
  const declared = classes.shapeOf(type)
  if (!declared) return
  const members = declared.members.map((member) => withChosenTypeArguments(member, giver, classes))
  const classSearch = { shape: { ...declared, members }, giver, taker: opposite(giver), search }
  const callable = members.filter(({ isPublic }) => isPublic)

  for (const member of callable) {
    if (member.sort === 'var') yield* throughVariable(member, classSearch)
    if (member.sort === 'val') yield* throughKeptValue(member, classSearch)
  }
  yield* storageRoutes(classSearch, 'sure')
  for (const member of callable) yield* throughConstructor(member, classSearch, 'sure')
  for (const member of callable) yield* throughSubclass(member, classSearch)
  yield* storageRoutes(classSearch, 'likely')
  for (const member of callable) {
    if (member.sort === 'def') yield* throughKeptValue(member, classSearch)
    yield* throughConstructor(member, classSearch, 'likely')
  }
}

function* throughVariable(
  member: MemberShape,
  { giver, taker, search }: ClassSearch,
): Generator<Route> {
  const name = identifier(member.name)
  for (const writer of [taker, giver]) {
    const inner = search.handOver(member.result, writer)
    if (!inner) continue
    const put = (value: string): string[] => [`${value}.${name} = ${inner.give}`]
    const find = (value: string): string[] => inner.take(`${value}.${name}`)
    const turns = writer === giver ? { before: put, take: find } : { take: put, after: find }
    yield { ...surroundingStatements(inner), ...turns, members: [member.name] }
  }
}

/** The member returns the same object to both sides, and one side changes that object. */
function* throughKeptValue(member: MemberShape, { giver, search }: ClassSearch): Generator<Route> {
  const inner = parametersOf(member).length === 0 && search.routeThrough(member.result, giver)
  const call = search.values.call(member, giver)
  if (!inner || inner.give !== undefined || (member.isAbstract && member.sort === 'def')) return
  const { before, take, after } = inner
  yield {
    ...inner,
    before: before && ((value) => before(`${value}.${call}`)),
    take: (value) => take(`${value}.${call}`),
    after: after && ((value) => after(`${value}.${call}`)),
    members: [member.name],
  }
}

/** Each way for the taker to use a member, with the body that completes it in a subclass. */
function* usesOf(
  member: MemberShape,
  { shape, giver, taker, search }: ClassSearch,
): Generator<Route & { body: string }> {
  const { values } = search
  const members = [member.name]
  for (const { name, type, isByName, isRepeated } of parametersOf(member)) {
    const inner = search.handOver(type, taker)
    const call = inner && values.call(member, taker, new Map([[name, inner.give]]))
    if (!inner || !call) continue
    const received = isByName || isRepeated ? { ...inner, sort: undefined } : inner
    const parameter = identifier(name) + (isRepeated ? '.head' : '')
    const body = bodyThatReceives(
      received,
      parameter,
      values.result(member.result, giver, shape.type),
    )
    yield { ...surroundingStatements(inner), members, body, take: (value) => [`${value}.${call}`] }
  }
  const inner = search.handOver(member.result, giver)
  const call = inner && values.call(member, taker)
  if (inner && call)
    yield {
      ...surroundingStatements(inner),
      sort: inner.sort && 'data',
      members,
      body: inner.give,
      take: (value) => inner.take(`${value}.${call}`),
    }
}

function* throughSubclass(member: MemberShape, classSearch: ClassSearch): Generator<Route> {
  const { shape, giver, search } = classSearch
  if (member.isFinal || member.sort === 'var' || !shape.isExtensible) return
  for (const { body, ...route } of usesOf(member, classSearch)) {
    const members = new Map([[shape.members.indexOf(member), body]])
    const give = search.values.instance(shape.type, giver, { members })
    if (give) yield { ...route, give }
  }
}

/** The member hands out, or works with, what the constructor was given. */
function* throughConstructor(
  member: MemberShape,
  classSearch: ClassSearch,
  rank: 'sure' | 'likely',
): Generator<Route> {
  const { shape, giver, search } = classSearch
  if (member.isAbstract) return
  for (const { name, type } of shape.constructors.slice(0, 1).flatMap(parametersOf)) {
    const isItself = member.sort !== 'def' && member.name === name
    const isGetter = member.reads.join() === name && parametersOf(member).length === 0
    const isSure = (isItself || isGetter) && isSame(type, member.result)
    if (rank === 'sure' ? !isSure : isSure || !member.reads.includes(name)) continue
    const planted = search.handOver(type, giver)
    const supplied = planted && { arguments: new Map([[name, planted.give]]) }
    const give = supplied && search.values.instance(shape.type, giver, supplied)
    if (!planted || !give) continue
    for (const { take, members = [], sort } of usesOf(member, classSearch))
      yield { ...surroundingStatements(planted), sort, give, take, members: [...members, name] }
  }
}
