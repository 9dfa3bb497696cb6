import { protocol } from 'electron'
import type { Api } from '../api/types'
import { readPageFile } from '../files/page'

const scheme = 'tutor'
const host = 'app'

/** A scheme of its own gives the page an origin and headers, and no access to other files. */
export const pageAddress = `${scheme}://${host}/`

export function isOwnAddress(url: string): boolean {
  try {
    const address = new URL(url)
    return address.protocol === `${scheme}:` && address.host === host
  } catch {
    return false
  }
}

/** Must be called before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme, privileges: { standard: true, secure: true } }])
}

export function servePage(api: Api, renderer: string): void {
  const theme = (): Promise<string> => api.call('theme', {})
  protocol.handle(scheme, async ({ url }) => {
    const file =
      isOwnAddress(url) && (await readPageFile(renderer, new URL(url).pathname, { theme }))
    return file
      ? new Response(file.body, { headers: file.headers })
      : new Response('There is no such file.', { status: 404 })
  })
}
