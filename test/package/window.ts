import { once } from 'node:events'
import { chromium } from 'playwright-core'
import { expect } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { closeVersionQuestion, patienceMs, watchErrors } from '../support/app'
import { resultOf } from '../support/cli'
import { openVirtualDisplay } from '../support/display'
import type { Conditions, Lab } from './lab'

/** Fuses keep Playwright's own launcher out, and the lab has no network. So a pipe drives it. */
export async function openWindow(lab: Lab, executable: string, conditions: Conditions = {}) {
  const display = await openVirtualDisplay()
  const env = { ...display.env, ...conditions.env }
  const app = lab.start(executable, ['--remote-debugging-pipe', '--disable-gpu'], {
    ...conditions,
    env,
  })
  const ended = resultOf(app)
  const relay = await relayPipe(app.stdio[3], app.stdio[4])
  const close = async (signal = 'SIGTERM') => {
    app.kill(signal)
    await ended
    relay.close()
    display.close()
  }
  try {
    const page = await Promise.race([
      attach(`ws://127.0.0.1:${relay.address().port}`),
      ended.then(({ stderr }) => Promise.reject(new Error(`The app ended at once.\n${stderr}`))),
    ])
    return { page, errors: watchErrors(page), pid: app.pid, close: () => close() }
  } catch (error) {
    await close('SIGKILL')
    throw error
  }
}

export async function attach(address: string) {
  await pageHasLoaded(address)
  const browser = await chromium.connectOverCDP(address, { timeout: patienceMs })
  const [context] = browser.contexts()
  context.setDefaultTimeout(patienceMs)
  const [page] = context.pages()
  await page.locator('nav[aria-label=Course]').waitFor({ state: 'attached' })
  await closeVersionQuestion(page)
  return page
}

/** The debugger answers before there is a window. */
async function pageHasLoaded(address: string) {
  const socket = new WebSocket(address)
  await once(socket, 'open')
  const titles = async () => {
    socket.send(JSON.stringify({ id: 1, method: 'Target.getTargets' }))
    const [reply] = await once(socket, 'message')
    return JSON.parse(reply)
      .result.targetInfos.map(({ title }) => title)
      .join()
  }
  await expect.poll(titles).toContain('Scala Type Tutor')
  socket.close()
}

/** On the pipe, each message ends with a zero. */
async function relayPipe(toApp, fromApp) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  for (const pipe of [toApp, fromApp]) pipe.on('error', () => {})
  server.on('connection', (socket) => socket.on('message', (text) => toApp.write(`${text}\0`)))
  let rest = ''
  fromApp.setEncoding('utf8').on('data', (text) => {
    const messages = (rest + text).split('\0')
    rest = messages.pop()
    for (const message of messages) for (const socket of server.clients) socket.send(message)
  })
  fromApp.on('close', () => server.clients.forEach((socket) => socket.close()))
  await once(server, 'listening')
  return server
}
