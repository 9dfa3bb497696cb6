import { protocol } from 'electron'
import { readPageFile } from '../files/page'

const scheme = 'tutor'

/** A scheme of its own gives the page an origin and headers, and no access to other files. */
export const pageAddress = `${scheme}://app/`

export function isOwnAddress(url: string): boolean {
  return url.startsWith(pageAddress)
}

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme, privileges: { standard: true, secure: true } }])
}

export function servePage(renderer: string): void {
  protocol.handle(scheme, async ({ url }) => {
    const file = isOwnAddress(url) && (await readPageFile(renderer, new URL(url).pathname))
    return file
      ? new Response(file.body, { headers: file.headers })
      : new Response('There is no such file.', { status: 404 })
  })
}
