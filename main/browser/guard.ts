import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/** A page elsewhere can aim a request here, or point its own domain name at this machine. */
export function isFromOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const ownHosts = ['127.0.0.1', 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  )
  return ownHosts.includes(host ?? '') && (origin === undefined || origin === `http://${host}`)
}

/** Other users of this computer can reach loopback too, but have not seen the token. */
export function hasToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(requestTarget(request).query.get('token') ?? '')
  const expected = Buffer.from(token)
  return given.length === expected.length && timingSafeEqual(given, expected)
}

/** A browser names the origin of every socket and every POST, so here it may not be absent. */
export function mayUseApi(request: IncomingMessage, token: string): boolean {
  return request.headers.origin !== undefined && isFromOwnPage(request) && hasToken(request, token)
}

export function requestTarget({ url = '' }: IncomingMessage): {
  path: string
  query: URLSearchParams
} {
  const [path = '', query] = url.split('?')
  return { path, query: new URLSearchParams(query) }
}
