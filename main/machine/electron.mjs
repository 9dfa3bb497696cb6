// Finds Electron for the command line, the tests and packaging.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'

const downloadTimeoutMs = 10 * 60_000

/**
 * @param {string} root The folder of package.json.
 * @returns {string | undefined} The executable, if it is on this machine already.
 */
export function installedElectron(root) {
  const folder = electronPackage(root)
  if (!folder) return undefined
  const record = path.join(folder, 'path.txt')
  const name = existsSync(record) ? readFileSync(record, 'utf8') : 'electron'
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || path.join(folder, 'dist')
  const executable = path.join(dist, name)
  return existsSync(executable) ? executable : undefined
}

/**
 * The npm package comes without its binary, and has a script that fetches it.
 * @param {string} root
 * @param {(line: string) => void} report
 * @returns {string | undefined} The executable, unless it cannot be had.
 */
export function obtainElectron(root, report) {
  const installed = installedElectron(root)
  const folder = electronPackage(root)
  const { ELECTRON_SKIP_BINARY_DOWNLOAD, ELECTRON_OVERRIDE_DIST_PATH } = process.env
  if (installed || !folder || ELECTRON_SKIP_BINARY_DOWNLOAD || ELECTRON_OVERRIDE_DIST_PATH)
    return installed
  report('Downloading Electron...')
  const { error, stderr } = spawnSync(process.execPath, [path.join(folder, 'install.js')], {
    // Unlike npm, it ignores HTTPS_PROXY unless it is told.
    env: { ELECTRON_GET_USE_PROXY: '1', ...process.env },
    encoding: 'utf8',
    timeout: downloadTimeoutMs,
  })
  const downloaded = installedElectron(root)
  const cause = error?.message ?? /\w*Error\b.*/.exec(stderr)?.[0]
  if (!downloaded && cause) report(`The download failed. ${cause}`)
  return downloaded
}

/** @returns {boolean} */
export function hasDisplay() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  return ['darwin', 'win32'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY)
}

/**
 * Chromium refuses to start its sandbox as root. Everyone else keeps it.
 * @returns {boolean}
 */
export function canSandbox() {
  return process.getuid?.() !== 0
}

/**
 * @param {string} root
 * @returns {string | undefined}
 */
function electronPackage(root) {
  try {
    return path.dirname(createRequire(path.join(root, 'package.json')).resolve('electron'))
  } catch {
    return undefined
  }
}
