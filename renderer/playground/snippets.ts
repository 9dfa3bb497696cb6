import type { KeptSnippet, NamedSnippet } from '../../main/api/types'
import type { Learner } from '../app/learner'
import { href } from '../app/route'

export const longestName = 120

/**
 * Shows code in the playground, as a new snippet. If the learner already has this very code, with
 * the same settings, that snippet opens instead.
 */
export function openInPlayground(learner: Learner, snippet: NamedSnippet): void {
  const [same] =
    Object.entries(learner.snippets()).find(([, kept]) => identity(kept) === identity(snippet)) ??
    []
  location.hash = href({ view: 'playground', id: same ?? addSnippet(learner, snippet) })
}

/** Returns its id. A name that is taken gets a number. */
export function addSnippet(learner: Learner, snippet: NamedSnippet): string {
  const id = randomId()
  learner.keepSnippet(id, { ...snippet, name: freeName(snippet.name, learner.snippets()) })
  return id
}

export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(8))
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')
}

export function freeName(wanted: string, others: Record<string, KeptSnippet>): string {
  const taken = new Set(Object.values(others).map(({ name }) => name))
  const first = wanted.slice(0, longestName)
  let name = first
  for (let number = 2; taken.has(name); number++)
    name = `${first.replace(/ \(\d+\)$/, '')} (${number})`
  return name
}

function identity(snippet: NamedSnippet): string {
  const { code, scala, options = [], libraries = [], given = [] } = snippet
  return JSON.stringify([code, scala, options, libraries, given])
}
