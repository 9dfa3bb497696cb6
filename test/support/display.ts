import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { hasDisplay } from '../../main/machine/electron.mjs'
import { ensureXvfb } from '../../scripts/setup/fixtures.mjs'

/** The user's display, or else a virtual one. */
export async function openDisplay() {
  return hasDisplay() ? { env: {}, close() {} } : openVirtualDisplay()
}

export async function openVirtualDisplay() {
  await ensureXvfb()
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
  return { env: { DISPLAY: `:${number}`, XDG_SESSION_TYPE: 'x11' }, close }
}

/** Weston draws on Xvfb, because without a keyboard Electron crashes as it quits. */
export async function openWayland() {
  const screen = await openVirtualDisplay()
  const folder = mkdtempSync(path.join(os.tmpdir(), 'wayland-'))
  const env = {
    XDG_RUNTIME_DIR: folder,
    XDG_SESSION_TYPE: 'wayland',
    WAYLAND_DISPLAY: 'tutor',
    DISPLAY: '',
  }
  const args = ['--backend=x11-backend.so', '--socket=tutor', '--no-config', '--use-pixman']
  const weston = spawn('weston', [...args, '--width=1920', '--height=1200', '--idle-time=0'], {
    env: { ...process.env, ...screen.env, XDG_RUNTIME_DIR: folder },
    stdio: 'ignore',
  })
  const close = () => {
    process.off('exit', close)
    weston.kill()
    screen.close()
    rmSync(folder, { recursive: true, force: true })
  }
  process.on('exit', close)
  await once(weston, 'spawn')
  while (!existsSync(path.join(folder, env.WAYLAND_DISPLAY))) {
    if (weston.exitCode !== null || weston.signalCode) throw new Error('Weston could not start.')
    await pause(50)
  }
  return { env, close }
}
