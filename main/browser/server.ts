import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { WebSocketServer, type WebSocket } from 'ws'
import { openSession } from '../api/session'
import type { Api } from '../api/types'
import { errorCode, messageOf } from '../files/errors'
import { readPageFile } from '../files/page'
import { hasToken, isFromOwnPage, mayUseApi, requestTarget } from './guard'
import { takeUpload, uploadPath } from './uploads'

/** Room for the largest export, in base 64. */
const maxMessageBytes = 96 * 1024 * 1024
const unsupportedData = 1003

export interface Server {
  /** With the token. */
  address: string
  close(): Promise<void>
}

/** Serves the page in `renderer`, and the api over a WebSocket. Port 0 is any free port. */
export async function serve(api: Api, renderer: string, port: number): Promise<Server> {
  const token = randomBytes(24).toString('hex')
  const sockets = new WebSocketServer({ noServer: true, maxPayload: maxMessageBytes })
  const server = createServer((request, response) => {
    void answer(request, response, { api, renderer, token })
  })

  server.on('upgrade', (request, socket, head) => {
    const allowed = requestTarget(request).path === '/api' && mayUseApi(request, token)
    if (allowed)
      return sockets.handleUpgrade(request, socket, head, (page) => connectPage(api, page))
    socket.on('error', () => socket.destroy())
    socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy())
  })

  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (cause) {
    const why = errorCode(cause) === 'EADDRINUSE' ? 'it is in use' : messageOf(cause)
    throw new Error(`Cannot serve on port ${port}: ${why}. Choose another with --port.`, { cause })
  }

  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      // The closing handshake lets in what a page has already sent, such as its last keystrokes.
      const closing = [...sockets.clients].map((page) => {
        page.close()
        setTimeout(() => page.terminate(), 1000).unref()
        return new Promise((resolve) => page.once('close', resolve))
      })
      server.close()
      server.closeAllConnections()
      await Promise.all(closing)
    },
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  { api, renderer, token }: { api: Api; renderer: string; token: string },
): Promise<void> {
  const say = (status: number, text: string): void =>
    void response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(text)
  const { path } = requestTarget(request)

  if (!isFromOwnPage(request)) return say(403, 'The tutor answers only its own page.')
  // Scripts and styles are the same for everyone, and a browser asks for them without the token.
  if (!path.startsWith('/assets/') && !hasToken(request, token))
    return say(403, 'Open the whole address that the tutor printed, token included.')
  if (path === uploadPath) {
    if (!mayUseApi(request, token)) return say(403, 'The tutor answers only its own page.')
    return say(...(await takeUpload(api, request)))
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return say(405, 'Only GET works.')
  const file = await readPageFile(renderer, path, {
    connections: `ws://${request.headers.host} http://${request.headers.host}${uploadPath}`,
    theme: () => api.call('theme', {}),
  })
  if (!file) return say(404, 'There is no such file.')
  response.writeHead(200, file.headers).end(file.body)
}

function connectPage(api: Api, page: WebSocket): void {
  const session = openSession(api, (message) => page.send(JSON.stringify(message)))
  page.on('message', (data) => {
    if (!session.receive(parseJson(String(data)))) page.close(unsupportedData)
  })
  page.on('error', () => page.terminate())
  page.on('close', () => session.close())
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
