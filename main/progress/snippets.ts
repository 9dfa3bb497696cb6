import { otherCopy } from './merge'
import type { Change } from './profile'
import type { KeptSnippet } from './progress'

/** `replaces` is the code that the page knows of. Other code was typed elsewhere, and is kept. */
export function keepSnippet(
  id: string,
  snippet: Omit<KeptSnippet, 'at'>,
  replaces?: string,
): Change {
  const at = new Date().toISOString()
  return (progress) => {
    const found = progress.snippets?.[id]
    if (found && replaces !== undefined && found.code !== replaces && found.code !== snippet.code)
      progress.snippets = { ...Object.fromEntries([otherCopy(id, found)]), ...progress.snippets }
    // What a later release has added to the stored one stays.
    const kept = { ...found, ...snippet, at }
    progress.snippets = { ...progress.snippets, [id]: kept }
  }
}

export function dropSnippet(id: string): Change {
  return (progress) => delete progress.snippets?.[id]
}
