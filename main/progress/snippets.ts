import { otherCopy } from './merge'
import type { Change } from './profile'
import type { KeptSnippet, Progress } from './progress'

/** `replaces` is the code that the page knows of. Other code was typed elsewhere, and is kept. */
export function keepSnippet(
  id: string,
  snippet: Omit<KeptSnippet, 'at'>,
  replaces?: string,
): Change {
  const at = new Date().toISOString()
  return (progress) => {
    const found = progress.snippets?.[id]
    if (found?.code !== snippet.code) spareUnknown(progress, id, replaces)
    // What a later release has added to the stored one stays.
    const kept = { ...found, ...snippet, at }
    progress.snippets = { ...progress.snippets, [id]: kept }
  }
}

export function dropSnippet(id: string, replaces?: string): Change {
  return (progress) => {
    spareUnknown(progress, id, replaces)
    delete progress.snippets?.[id]
  }
}

function spareUnknown(progress: Progress, id: string, known: string | undefined): void {
  const found = progress.snippets?.[id]
  if (found && known !== undefined && found.code !== known)
    progress.snippets = { ...Object.fromEntries([otherCopy(id, found)]), ...progress.snippets }
}
