import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { hasDisplay } from '../../main/machine/electron.mjs'

/** The user's display, or else a virtual one. */
export async function openDisplay() {
  return hasDisplay() ? { env: {}, close() {} } : openVirtualDisplay()
}

export async function openVirtualDisplay() {
  // Xvfb picks a free display, and writes its number when it is ready.
  const args = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp']
  const xvfb = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const close = () => {
    process.off('exit', close)
    xvfb.kill()
  }
  process.on('exit', close)
  const number = await Promise.race([
    once(xvfb.stdout, 'data').then(([line]) => String(line).trim()),
    once(xvfb, 'exit').then(() => undefined),
  ])
  if (number === undefined) throw new Error('Xvfb could not start.')
  return { env: { DISPLAY: `:${number}` }, close }
}
