// Starts the real app as a process of its own, and attaches to its window.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { chromium, type Page } from 'playwright-core'
import type { Input } from '../../main/api/types'
import { canSandbox, hasDisplay } from '../../main/machine/electron.mjs'
import { openDisplay } from '../../test/support/display'
import { ensureElectron } from '../setup/fixtures.mjs'
import { root } from '../setup/project.mjs'
import { attachTo } from './devtools'
import { descendantsOf, memoryOf } from './processes'
import { scratchFolder, withTutor } from './subjects'

const patienceMs = 180_000

interface Started {
  /** The address of its debugger. */
  address: string
  pid: number
  /** When its process was started, as `Date.now` tells it. */
  startedAt: number
}

export interface App {
  page: Page
  pid: number
  /** The memory of all its processes, in MB. */
  memory(): number
}

/** A data folder whose learner stopped at `place`, so that the app opens there. */
export async function homeAt(place: Input<'visit'>): Promise<string> {
  const home = scratchFolder()
  await withTutor((api) => api.call('visit', place), { home })
  return home
}

/** Runs this checkout. */
export function withApp<Result>(home: string, use: (app: App) => Promise<Result>): Promise<Result> {
  return withProcess({ home }, async ({ address, pid }) => {
    // Playwright can wait for ever on a page that it meets in the middle of loading.
    await attachTo(address)
    const browser = await chromium.connectOverCDP(address, {
      timeout: patienceMs,
      noDefaults: true,
    })
    const [context] = browser.contexts()
    if (!context) throw new Error('The app has no window.')
    context.setDefaultTimeout(patienceMs)
    const page = context.pages()[0] ?? (await context.waitForEvent('page'))
    const memory = (): number => memoryOf([pid, ...descendantsOf(pid).map((each) => each.pid)])
    return use({ page, pid, memory })
  })
}

/** Runs the `packaged` executable, or else this checkout. It is ended after `limitMs`, if given. */
export async function withProcess<Result>(
  { home, packaged, limitMs }: { home: string; packaged?: string; limitMs?: number },
  use: (started: Started) => Promise<Result>,
): Promise<Result> {
  const { executable } = await ensureElectron()
  const display = await openDisplay()
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const args = [
    '--remote-debugging-port=0',
    // A window that another covers would stop painting.
    '--disable-backgrounding-occluded-windows',
    ...(canSandbox() ? [] : ['--no-sandbox']),
    ...(hasDisplay() ? [] : ['--disable-gpu']),
    ...(packaged ? [] : [root]),
  ]
  const startedAt = Date.now()
  const child = spawn(packaged ?? executable, args, {
    env: { ...env, ...display.env, TYPETUTOR_HOME: home },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: limitMs,
  })
  const ended = once(child, 'exit')
  try {
    const address = await debuggerAddress(child.stderr)
    return await use({ address, pid: child.pid ?? NaN, startedAt })
  } finally {
    child.kill('SIGKILL')
    await ended.finally(display.close)
  }
}

function debuggerAddress(complaints: NodeJS.ReadableStream): Promise<string> {
  return new Promise((resolve, reject) => {
    const said: string[] = []
    createInterface({ input: complaints })
      .on('line', (line) => {
        said.push(line)
        const address = /^DevTools listening on (\S+)/.exec(line)?.[1]
        if (address) resolve(address)
      })
      .on('close', () => reject(new Error(`The app ended at once.\n${said.join('\n')}`)))
  })
}
