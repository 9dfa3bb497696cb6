// The parts from which merge.ts is built. No rule changes its arguments.
import { isDeepStrictEqual } from 'node:util'
import { compareTimes } from '../shared/progress/clock'

/** Makes one value of two. Merging the result with either again changes nothing. */
export type Rule<Value> = (ours: Value, theirs: Value) => Value

/** A rule for every field, so that a new field does not compile until it has one. */
type Rules<Shape> = { [Field in keyof Required<Shape>]: Rule<Shape[Field]> }

type Fields = Record<string, unknown>

export const ours = <Value>(value: Value): Value => value

/** For a value that either side may lack. */
export function optional<Value>(rule: Rule<Value>): Rule<Value | undefined> {
  return (a, b) => (a === undefined ? b : b === undefined ? a : rule(a, b))
}

/** Field by field. Those of a later release, which have no rule, are kept too. */
export function fields<Shape extends object>(rules: Rules<Shape>): Rule<Shape> {
  const known = new Map(Object.entries(rules) as [string, Rule<unknown>][])
  return (a, b) => combine(a, b, (name) => known.get(name) ?? unknownField) as Shape
}

export function byKey<Value>(rule: Rule<Value>): Rule<Record<string, Value>> {
  const either = optional(rule) as Rule<unknown>
  return (a, b) => combine(a, b, () => either) as Record<string, Value>
}

/** Every entry of either list once, oldest first as far as each list's own order allows. */
export function history<Entry extends { at: string }>(
  identify: (entry: Entry) => unknown[],
): Rule<Entry[]> {
  const keyOf = (entry: Entry): string => JSON.stringify(identify(entry))
  return (a, b) => {
    const known = new Set(a.map(keyOf))
    const theirs = new Map(b.map((entry) => [keyOf(entry), entry]))
    const kept = a.map((entry) => unknownField(entry, theirs.get(keyOf(entry))) as Entry)
    const added = [...theirs].flatMap(([key, entry]) => (known.has(key) ? [] : [entry]))
    return interleave(kept, added)
  }
}

/** Sorting would undo the order of a list whose clock was set back. */
function interleave<Entry extends { at: string }>(a: Entry[], b: Entry[]): Entry[] {
  const merged: Entry[] = []
  let taken = 0
  for (const entry of a) {
    for (let next = b[taken]; next && compareTimes(next.at, entry.at) < 0; next = b[++taken])
      merged.push(next)
    merged.push(entry)
  }
  return [...merged, ...b.slice(taken)]
}

type Ranking = <Entry extends { at: string }>(
  a: Entry,
  b: Entry,
  content: (entry: Entry) => unknown,
) => [Entry, Entry]

/** A tie goes by `content`, so that both computers decide alike. If that ties too, ours is first. */
function byTime(direction: 1 | -1, compareAt: typeof compare): Ranking {
  return (a, b, content) => {
    const order =
      compareAt(a.at, b.at) || compare(JSON.stringify(content(a)), JSON.stringify(content(b)))
    return order * direction > 0 ? [b, a] : [a, b]
  }
}

// In both, an entry with a time in the future comes second.
export const earlierFirst = byTime(1, compare)
export const laterFirst = byTime(-1, compareTimes)

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** Merges a field that has no rule. It keeps all keys and items, and prefers our plain values. */
function unknownField(a: unknown, b: unknown): unknown {
  if (a === undefined) return b
  if (isDeepStrictEqual(a, b)) return a
  if (Array.isArray(a) && Array.isArray(b)) {
    const known = new Set(a.map((item) => JSON.stringify(item)))
    return [...a, ...b.filter((item) => !known.has(JSON.stringify(item)))]
  }
  return isRecord(a) && isRecord(b) ? combine(a, b, () => unknownField) : a
}

function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Uses maps, because a key may be `constructor` or `__proto__`. */
function combine(a: object, b: object, ruleFor: (name: string) => Rule<unknown>): Fields {
  const [first, second] = [new Map(Object.entries(a)), new Map(Object.entries(b))]
  const merged = [...new Set([...first.keys(), ...second.keys()])].map(
    (name) => [name, ruleFor(name)(first.get(name), second.get(name))] as const,
  )
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined))
}
