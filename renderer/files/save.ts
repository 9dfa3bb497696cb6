import type { UserFile } from '../../main/api/types'

/** A browser does not tell a page what became of a download, so there it is `unknown`. */
export type SaveOutcome = 'saved' | 'not-saved' | 'unknown'

/** Offers text, as UTF-8, under a suggested name. The window asks where; a browser downloads it. */
export function saveText(name: string, text: string): Promise<SaveOutcome> {
  return offer(name, new Blob([text]))
}

export function saveFile({ name, base64 }: UserFile): Promise<SaveOutcome> {
  return offer(name, new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]))
}

async function offer(name: string, contents: Blob): Promise<SaveOutcome> {
  const link = document.createElement('a')
  // With any other type, a browser may add an ending of its own to the name.
  link.href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }))
  link.download = name
  const ending = window.tutorDesktop?.wasSaved(link.href)
  link.click()
  // A download that has begun keeps its data.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
  if (!ending) return 'unknown'
  return (await ending) ? 'saved' : 'not-saved'
}
