import type { UserFile } from '../../main/api/types'

/** Offers text, as UTF-8, under a suggested name. The window asks where; a browser downloads it. */
export function saveText(name: string, text: string): void {
  offer(name, new Blob([text]))
}

export function saveFile({ name, base64 }: UserFile): void {
  offer(name, new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]))
}

function offer(name: string, contents: Blob): void {
  const link = document.createElement('a')
  // With any other type, a browser may add an ending of its own to the name.
  link.href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }))
  link.download = name
  link.click()
  // A download that has begun keeps its data.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
