import { otherCopy } from './merge'
import type { Change } from './profile'
import type { KeptSnippet, Progress } from './progress'

/** Code that was typed elsewhere, as a snippet of its own. */
export interface Spared {
  id: string
  snippet: KeptSnippet
}

/** `replaces` is the code that the page knows of. Other code is spared. */
export function keepSnippet(
  id: string,
  snippet: Omit<KeptSnippet, 'at'>,
  replaces?: string,
): Change<Spared | undefined> {
  const at = new Date().toISOString()
  return (progress) => {
    const found = progress.snippets?.[id]
    const spared = found?.code === snippet.code ? undefined : spareUnknown(progress, id, replaces)
    // What a later release has added to the stored one stays.
    const kept = { ...found, ...snippet, at }
    progress.snippets = { ...progress.snippets, [id]: kept }
    return spared
  }
}

export function dropSnippet(id: string, replaces?: string): Change<Spared | undefined> {
  return (progress) => {
    const spared = spareUnknown(progress, id, replaces)
    delete progress.snippets?.[id]
    return spared
  }
}

function spareUnknown(
  progress: Progress,
  id: string,
  known: string | undefined,
): Spared | undefined {
  const found = progress.snippets?.[id]
  if (!found || known === undefined || found.code === known) return undefined
  const [copyId, copy] = otherCopy(id, found)
  const snippet = progress.snippets?.[copyId] ?? copy
  progress.snippets = { [copyId]: snippet, ...progress.snippets }
  return { id: copyId, snippet }
}
