import { once } from 'node:events'
import { request, type RequestOptions } from 'node:http'
import path from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'
import type { Api } from '../../main/api/types'
import { serve, type Server } from '../../main/browser/server'
import { maxUploadBytes } from '../../main/browser/uploads'
import { temporaryFolder } from '../support/folders'

const aborted: unknown[] = []
const added: unknown[] = []

/** Every call prints its input, and then lasts until it is cancelled. */
const waitingApi = {
  async call(name, input, { signal, onOutput } = {}) {
    if (name === 'theme') return 'dark'
    if (name === 'addExport') return added.push(input)
    onOutput?.(String(input))
    await once(signal!, 'abort')
    aborted.push(input)
    return 'stopped'
  },
  onEvent: () => () => {},
} as Api

let server: Server
let own: URL

beforeAll(async () => {
  const folder = temporaryFolder({
    'private.js': 'not for the page',
    'renderer/index.html': '<h1>Tutor</h1>',
    'renderer/assets/app.js': '',
  })
  server = await serve(waitingApi, path.join(folder, 'renderer'), 0)
  own = new URL(server.address)
})
afterAll(() => server.close())

async function get(path: string, headers = {}) {
  const [response] = await once(request(own.origin, { path, headers }).end(), 'response')
  return response.resume()
}

async function connect({ search = own.search, headers = { origin: own.origin } as object } = {}) {
  const socket = new WebSocket(`ws://${own.host}/api${search}`, { headers: { ...headers } })
  const received: unknown[] = []
  socket.on('message', (data) => received.push(JSON.parse(String(data))))
  await once(socket, 'open')
  return { socket, received, send: (message: object) => socket.send(JSON.stringify(message)) }
}

describe('the page', () => {
  test('is served on loopback, under a policy that denies by default', async () => {
    const { statusCode, headers } = await get(`/${own.search}`)
    expect([own.hostname, statusCode]).toEqual(['127.0.0.1', 200])
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/)
    expect((await get('/assets/app.js')).statusCode).toBe(200)
  })

  test.each(['/', '/index.html', '/?token=', '/?token=wrong'])('is refused at %s', async (path) => {
    expect((await get(path)).statusCode).toBe(403)
  })

  test.each([{ host: 'elsewhere.invalid' }, { origin: 'http://elsewhere.invalid' }])(
    'is refused with %o',
    async (headers) => expect((await get(`/${own.search}`, headers)).statusCode).toBe(403),
  )

  test.each(['/assets/../../private.js', '/assets/..%2f..%2fprivate.js', '/assets/%'])(
    'gives no other file for %s',
    async (path) => expect((await get(path)).statusCode).toBe(404),
  )
})

describe('the api', () => {
  test('is refused without the token, the right Origin or the right Host', async () => {
    const origin = 'http://elsewhere.invalid'
    for (const wrong of [
      { search: '' },
      { search: `?token=${'0'.repeat(48)}` },
      { headers: {} },
      { headers: { origin } },
      { headers: { origin, host: 'elsewhere.invalid' } },
    ])
      await expect(connect(wrong)).rejects.toThrow('403')
  })

  test('streams output, and cancels only the call that is named', async () => {
    const { send, received, socket } = await connect()
    send({ kind: 'call', id: 1, name: 'run', input: 'first' })
    send({ kind: 'call', id: 2, name: 'run', input: 'second' })
    send({ kind: 'cancel', id: 2 })
    await expect
      .poll(() => received)
      .toEqual([
        { kind: 'output', id: 1, text: 'first' },
        { kind: 'output', id: 2, text: 'second' },
        { kind: 'result', id: 2, output: 'stopped' },
      ])
    expect(aborted).toEqual(['second'])

    socket.close()
    await expect.poll(() => aborted).toEqual(['second', 'first'])
  })

  test.each(['{', 'null', '{"kind":"call"}'])('hangs up on the message %s', async (text) => {
    const { socket } = await connect()
    socket.send(text)
    expect((await once(socket, 'close'))[0]).toBe(1003)
  })
})

describe('an uploaded export', () => {
  const bytes = Buffer.from([0xff, 0xfe, 0x7b, 0])
  beforeEach(() => void added.splice(0))

  function begin({ search = own.search, query = '&pile=p&name=a%3F%26.json', ...rest } = {}) {
    const { method = 'POST', headers = { origin: own.origin } } = rest as RequestOptions
    const path = `/api/exports${search}${query}`
    return request(own.origin, { method, path, headers, agent: false })
  }
  const statusOf = async (sent) => (await once(sent, 'response'))[0].resume().statusCode
  const upload = (changes = {}) => statusOf(begin(changes).end(bytes))

  test('reaches the api byte for byte', async () => {
    expect(await upload()).toBe(200)
    expect(added).toEqual([{ pile: 'p', file: { name: 'a?&.json', bytes } }])
  })

  test('is refused without the token, the right Origin or the right Host', async () => {
    const origin = 'http://elsewhere.invalid'
    for (const wrong of [
      { search: '?' },
      { search: `?token=${'0'.repeat(48)}` },
      { headers: {} },
      { headers: { origin } },
      { headers: { origin: 'null' } },
      { headers: { origin, host: 'elsewhere.invalid' } },
    ])
      expect(await upload(wrong)).toBe(403)
    expect(added).toEqual([])
  })

  test('is refused if it is no POST, has no name, or is of unknown or too great length', async () => {
    const stating = (more) => ({ headers: { origin: own.origin, ...more } })
    expect(await upload({ method: 'PUT' })).toBe(405)
    expect(await upload({ query: '&pile=p' })).toBe(400)
    expect(await upload(stating({ 'transfer-encoding': 'chunked' }))).toBe(411)
    expect(await upload(stating({ 'content-length': maxUploadBytes + 1 }))).toBe(413)
    expect(added).toEqual([])
  })

  test('that is cut short adds nothing, and harms no other', async () => {
    const cut = begin({ headers: { origin: own.origin, 'content-length': 100 } } as object)
    cut.write(bytes, () => cut.destroy())
    await once(cut, 'error')
    expect(await upload()).toBe(200)
    expect(added).toHaveLength(1)
  })
})

test('a port that is in use is named', async () => {
  await expect(serve(waitingApi, '.', Number(own.port))).rejects.toThrow(
    `port ${own.port}: it is in use`,
  )
})
