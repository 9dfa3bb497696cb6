// How the standard library's containers are filled and read. The compiler checks each use.
import type { Term } from './terms'

/** One item, or a collection of them. `each` is the method that visits all. Default: `foreach`. */
export type ItemAccess = { item: string } | { items: string; each?: string }

export interface Container {
  /** `head` is its name with its type arguments. A map's item is its key and its value. */
  create: (head: string, item?: string[]) => string
  /** Reaches the item that was put in last. For a map, that is a value. */
  read: (container: string) => ItemAccess
  /** Unset if it cannot be changed. */
  write?: (container: string, item: string[]) => string
  /** Set for a map. */
  readKeys?: (container: string) => ItemAccess
}

const listed: Container['create'] = (head, item = []) =>
  `${head}(${item.length > 1 ? `(${item.join(', ')})` : item.join('')})`
const all: Container['read'] = (container) => ({ items: container })
const selecting =
  (member: string): Container['read'] =>
  (container) => ({ item: `${container}.${member}` })
const calling =
  (method: string): NonNullable<Container['write']> =>
  (container, item) =>
    `${container}.${method}(${item.join(', ')})`
const adding: Container['write'] = (container, [item]) => `${container} += ${item}`

const sequence: Container = { create: listed, read: selecting('last') }
const set: Container = { create: listed, read: all }
const map: Container = {
  create: listed,
  read: (container) => ({ items: `${container}.values` }),
  readKeys: (container) => ({ items: `${container}.keys` }),
}
const array: Container = {
  create: listed,
  read: (container) => ({ item: `${container}(0)` }),
  write: (container, [item]) => `${container}(0) = ${item}`,
}

function javaCollection(
  concrete: string,
  factory: string,
  rest: Omit<Container, 'create'>,
): Container {
  return {
    ...rest,
    create(head, item) {
      const typeArguments = head.slice(head.indexOf('['))
      const items = `java.util.${factory}.of${typeArguments}(${item?.join(', ')})`
      const isInterface = /\b(?:Collection|List|Set|Map|Queue|Deque)\[/.test(
        head.replace(/\[.*/s, '['),
      )
      return `new ${isInterface ? `java.util.${concrete}${typeArguments}` : head}(${item ? items : ''})`
    },
  }
}

const javaItems = {
  read: (container: string) => ({ items: container, each: 'forEach' }),
  write: calling('add'),
}

const byPackage: Record<string, [names: string, container: Container][]> = {
  scala: [
    ['Array', array],
    [
      'Option Some',
      { create: (_, item) => (item ? `Some(${item[0]})` : 'None'), read: selecting('get') },
    ],
  ],
  'scala.util': [
    [
      'Try Success',
      { create: (head, item) => `${head}(${item?.[0] ?? '???'})`, read: selecting('get') },
    ],
  ],
  'scala.collection': [
    ['Iterable Seq IndexedSeq', sequence],
    ['Iterator', { create: listed, read: selecting('next()') }],
    ['Set', set],
    ['Map', map],
  ],
  'scala.collection.immutable': [
    ['Iterable Seq IndexedSeq List Vector LazyList Stream Queue', sequence],
    ['Set HashSet ListSet', set],
    ['Map HashMap ListMap', map],
  ],
  'scala.collection.mutable': [
    ['Buffer ArrayBuffer ListBuffer ArrayDeque Queue', { ...sequence, write: adding }],
    ['Stack', { create: listed, read: selecting('top'), write: calling('push') }],
    ['Seq IndexedSeq ArraySeq', array],
    ['Set HashSet LinkedHashSet', { ...set, write: adding }],
    [
      'Map HashMap LinkedHashMap',
      { ...map, write: (container, [key, value]) => `${container}(${key}) = ${value}` },
    ],
  ],
  'java.util': [
    ['Collection List ArrayList LinkedList Vector', javaCollection('ArrayList', 'List', javaItems)],
    ['Queue Deque ArrayDeque', javaCollection('ArrayDeque', 'List', javaItems)],
    ['Set HashSet LinkedHashSet', javaCollection('HashSet', 'List', javaItems)],
    [
      'Map HashMap LinkedHashMap',
      javaCollection('HashMap', 'Map', {
        read: (container) => ({ items: `${container}.values`, each: 'forEach' }),
        readKeys: (container) => ({ items: `${container}.keySet`, each: 'forEach' }),
        write: calling('put'),
      }),
    ],
  ],
  'java.util.concurrent.atomic': [
    [
      'AtomicReference',
      {
        create: (head, item) => `new ${listed(head, item)}`,
        read: selecting('get'),
        write: calling('set'),
      },
    ],
  ],
}

const containers = new Map(
  Object.entries(byPackage).flatMap(([owner, rows]) =>
    rows.flatMap(([names, container]) =>
      names.split(' ').map((name): [string, Container] => [`${owner}.${name}`, container]),
    ),
  ),
)

export function containerOf({ form, name }: Term): Container | undefined {
  return form === 'class' ? containers.get(name) : undefined
}

/** Whether its `write` replaces an item, and so fails on an empty container. */
export const needsItem = (container: Container): boolean => container === array
