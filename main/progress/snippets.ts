import type { Change } from './profile'
import type { KeptSnippet } from './progress'

export function keepSnippet(id: string, snippet: Omit<KeptSnippet, 'at'>): Change {
  const at = new Date().toISOString()
  return (progress) => {
    // What a later release has added to the stored one stays.
    const kept = { ...progress.snippets?.[id], ...snippet, at }
    progress.snippets = { ...progress.snippets, [id]: kept }
  }
}

export function dropSnippet(id: string): Change {
  return (progress) => delete progress.snippets?.[id]
}
