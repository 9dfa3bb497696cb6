import { spawn } from 'node:child_process'
import { messageOf } from '../../files/errors'
import { canSandbox, hasDisplay, obtainElectron } from '../../machine/electron.mjs'
import { noteStatus, printNotice, type Cli } from '../command'
import { serveUntilInterrupted } from './serve'

/** An Electron that fails sooner than this never showed a window. */
const startUpMs = 10_000

/** Opens the window, or else serves the app to a browser. */
export async function openApp(cli: Cli): Promise<void> {
  const obstacle = await showWindow(cli)
  if (obstacle === undefined) return
  printNotice(`${obstacle}, so the tutor runs in browser mode, at this address:`)
  await serveUntilInterrupted(cli, {}, hasDisplay() ? openBrowser : undefined)
}

/** Resolves when the app ends, or with the reason that there can be no window. */
async function showWindow({ services, signal }: Cli): Promise<string | undefined> {
  const { root, packaged } = services.locations
  if (!hasDisplay()) return 'There is no display'
  const electron = packaged ? process.execPath : obtainElectron(root, printNotice)
  if (!electron) return "Electron's binary is not installed and could not be downloaded"

  const started = Date.now()
  const args = [...(canSandbox() ? [] : ['--no-sandbox']), ...(packaged ? [] : [root])]
  // On Windows a signal ends the app at once, so it is asked to quit. On Linux a message could go
  // unheard: the app no longer listens once it has restarted in another locale.
  const byMessage = process.platform === 'win32'
  const app = spawn(electron, args, {
    stdio: ['ignore', 'inherit', 'inherit', byMessage ? 'ipc' : 'ignore'],
    // Ctrl-C must not reach the page's process, which may still hold the last keystroke.
    detached: true,
    env: { ...process.env, ELECTRON_NO_ATTACH_CONSOLE: '1' },
  })
  signal.addEventListener('abort', () => {
    if (byMessage) app.send('quit', (error) => error && app.kill())
    else app.kill()
  })
  const fault = await new Promise<string | undefined>((resolve) => {
    app.on('error', (error) => resolve(messageOf(error)))
    app.on('exit', (status, by) => resolve(status === 0 ? undefined : (by ?? `status ${status}`)))
  })
  if (fault === undefined || signal.aborted) return undefined
  if (Date.now() - started < startUpMs) return `Electron could not start (${fault})`
  printNotice(`The window ended unexpectedly (${fault}).`)
  noteStatus('failed')
  return undefined
}

const openers: Record<string, [string, ...string[]]> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
}

function openBrowser(address: string): void {
  const [command, ...args] = openers[process.platform] ?? ['xdg-open']
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => printNotice('No browser could be opened. Open the address yourself.'))
    .unref()
}
