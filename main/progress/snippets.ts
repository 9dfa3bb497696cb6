import { now } from '../shared/progress/clock'
import type { Change, KeptSnippet, Progress } from '../shared/progress/records'
import { otherCopy } from './merge'

/** Code that was typed elsewhere, as a snippet of its own. */
export interface ConflictCopy {
  id: string
  snippet: KeptSnippet
  /** The ids of all stored snippets. An earlier copy may have made way for this one. */
  stored: string[]
}

/** `replaces` is the code that the page knows of. Any other code is kept as a copy. */
export function keepSnippet(
  id: string,
  snippet: Omit<KeptSnippet, 'at'>,
  replaces?: string,
): Change<ConflictCopy | undefined> {
  const at = now()
  return (progress) => {
    const found = progress.snippets?.[id]
    const conflictCopy =
      found?.code === snippet.code ? undefined : copyIfEditedElsewhere(progress, id, replaces)
    // What a later release has added to the stored one stays.
    const { copyOf: _edited, ...kept } = { ...found, ...snippet, at }
    progress.snippets = { ...progress.snippets, [id]: kept }
    return conflictCopy
  }
}

export function dropSnippet(id: string, replaces?: string): Change<ConflictCopy | undefined> {
  return (progress) => {
    const conflictCopy = copyIfEditedElsewhere(progress, id, replaces)
    delete progress.snippets?.[id]
    return conflictCopy
  }
}

function copyIfEditedElsewhere(
  progress: Progress,
  id: string,
  known: string | undefined,
): ConflictCopy | undefined {
  const found = progress.snippets?.[id]
  if (!found || known === undefined || found.code === known) return undefined
  const [copyId, copy] = otherCopy(id, found)
  const snippet = progress.snippets?.[copyId] ?? { ...copy, copyOf: id }
  // This save continues the known text, so its copy is dropped. Each window keeps one snippet.
  const others = Object.entries(progress.snippets ?? {}).filter(
    ([, { copyOf, code }]) => copyOf !== id || code !== known,
  )
  progress.snippets = { [copyId]: snippet, ...Object.fromEntries(others) }
  return { id: copyId, snippet, stored: Object.keys(progress.snippets) }
}
