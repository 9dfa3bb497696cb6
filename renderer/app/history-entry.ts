// What the app remembers about each entry of the history, so that Back and Forward return to a page
// as it was left. It is kept in memory, so a reload forgets it.
import { createSignal, type Accessor } from 'solid-js'
import type { ScrollPosition } from './scroll-position'

interface HistoryEntry {
  /** Where the reader was when they left. Undefined on a first visit. */
  position?: ScrollPosition
}

const entries = new Map<string, HistoryEntry>()
const [currentEntry, setCurrentEntry] = createSignal<HistoryEntry>({})

export { currentEntry }

/** Call this whenever the address has changed. */
export function updateCurrentEntry(): void {
  const state: unknown = history.state
  const key = typeof state === 'string' ? state : crypto.randomUUID()
  if (key !== state) history.replaceState(key, '')
  const entry = entries.get(key) ?? {}
  entries.set(key, entry)
  setCurrentEntry(entry)
}

/** A signal that has a value of its own in each entry of the history. Make it outside a view. */
export function createEntrySignal<Value>(
  initial: Value,
): [Accessor<Value>, (value: Value) => void] {
  const [values, setValues] = createSignal(new WeakMap<HistoryEntry, Value>(), { equals: false })
  const read = (): Value => values().get(currentEntry()) ?? initial
  const write = (value: Value): void => void setValues(values().set(currentEntry(), value))
  return [read, write]
}
