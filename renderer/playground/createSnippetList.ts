import {
  batch,
  createComputed,
  createMemo,
  createSignal,
  on,
  untrack,
  type Accessor,
} from 'solid-js'
import type { NamedSnippet } from '../../main/api/types'
import { compareTimes } from '../../main/shared/progress/clock'
import type { Learner } from '../app/learner'
import { href } from '../app/route'
import { addSnippet, freeName, randomId } from './snippets'

/** The learner's snippets, and the one that is open. */
export interface SnippetList {
  /** By name. */
  all: Accessor<{ id: string; name: string }[]>
  id: Accessor<string>
  /** A copy of the open one. Undefined if the address names none. */
  snippet(): NamedSnippet | undefined
  /** False for the blank snippet that an empty list opens. It is stored at its first change. */
  isKept: Accessor<boolean>
  blank(): NamedSnippet
  open(id: string): void
  add(snippet: NamedSnippet): void
  change(id: string, changed: Partial<NamedSnippet>): void
  rename(name: string): void
  remove(): void
  /** The name of the snippet that `restore` would bring back. */
  removed: Accessor<string | undefined>
  restore(): void
  forgetRemoved(): void
}

export function createSnippetList(
  learner: Learner,
  addressed: Accessor<string | undefined>,
): SnippetList {
  const [removals, setRemovals] = createSignal<{ id: string; snippet: NamedSnippet }[]>([])
  let blankId = randomId()
  // The id is not read from the address, which changes too late when a snippet is deleted.
  const [id, setId] = createSignal(blankId)
  createComputed(on(addressed, (named) => setId(named ?? latestOf(learner) ?? blankId)))
  const has = (id: string): boolean => Object.hasOwn(learner.snippets(), id)
  const all = createMemo(() =>
    Object.entries(learner.snippets())
      .map(([id, { name }]) => ({ id, name }))
      .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })),
  )

  function blank(): NamedSnippet {
    return {
      name: 'Untitled',
      code: '',
      scala: learner.preferences().scala === '2.13' ? '2.13' : '3',
    }
  }

  function copyOf(id: string): NamedSnippet | undefined {
    const kept = learner.snippets()[id]
    if (!kept || !has(id)) return id === blankId ? blank() : undefined
    const { name, code, scala, options = [], libraries = [], given = [], compare } = kept
    const files = given.map((file) => ({ ...file }))
    return {
      name,
      code,
      scala,
      options: [...options],
      libraries: [...libraries],
      given: files,
      compare,
    }
  }

  function open(next: string): void {
    setId(next)
    location.replace(href({ view: 'playground', id: has(next) ? next : undefined }))
  }

  function change(id: string, changed: Partial<NamedSnippet>): void {
    const before = copyOf(id)
    if (before) learner.keepSnippet(id, { ...before, ...changed })
  }

  return {
    all,
    id,
    snippet: () => copyOf(id()),
    isKept: () => all().some((each) => each.id === id()),
    blank,
    open,
    add: (snippet) => open(addSnippet(learner, snippet)),
    change: (id, changed) => untrack(() => change(id, changed)),
    rename(name) {
      if (name !== copyOf(id())?.name) change(id(), { name: freeName(name, learner.snippets()) })
    },
    remove() {
      const snippet = copyOf(id())
      if (!snippet) return
      blankId = randomId()
      batch(() => {
        setRemovals([...removals(), { id: id(), snippet }])
        learner.dropSnippet(id())
        open(latestOf(learner) ?? blankId)
      })
    },
    removed: () => removals().at(-1)?.snippet.name,
    restore() {
      const last = removals().at(-1)
      if (!last) return
      const name = freeName(last.snippet.name, learner.snippets())
      learner.keepSnippet(last.id, { ...last.snippet, name })
      setRemovals(removals().slice(0, -1))
      open(last.id)
    },
    forgetRemoved: () => setRemovals([]),
  }
}

function latestOf(learner: Learner): string | undefined {
  const kept = Object.entries(learner.snippets())
  return kept.sort(([, a], [, b]) => compareTimes(b.at, a.at))[0]?.[0]
}
