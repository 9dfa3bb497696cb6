// What tests need in order to open a real window.
import { existsSync } from 'node:fs'
import { hasDisplay, installedElectron, obtainElectron } from '../../main/machine/electron.mjs'
import { findCommand } from '../../main/machine/prerequisites.mjs'
import { ensureDebianPackages } from './debian.mjs'
import { fetchOldElectron, oldElectron } from './old-electron.mjs'
import { report, root } from './project.mjs'

/**
 * @typedef {object} Electron
 * @property {string} executable
 * @property {boolean} old It is the test fixture, and not the release that users get.
 */

/**
 * Finds or fetches an Electron, with all that it needs to run here.
 * @returns {Promise<Electron>}
 */
export async function ensureElectron() {
  await ensureElectronLibraries()
  if (!hasDisplay()) await ensureXvfb()
  // The fixture is there only if a download has failed before.
  return findElectron({ download: !existsSync(oldElectron.executable) })
}

/** @returns {Promise<void>} */
export function ensureElectronLibraries() {
  const libraries = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'fonts-dejavu-core']
  return ensureDebianPackages(libraries)
}

/** @returns {Promise<void>} */
export async function ensureXvfb() {
  if (!findCommand('Xvfb')) await ensureDebianPackages(['xvfb'])
  if (!findCommand('Xvfb')) throw new Error('The tests need a virtual display. Install Xvfb.')
}

/**
 * @param {{ download: boolean }} options Whether to try for the official binary, if it is missing.
 * @returns {Promise<Electron>}
 */
export async function findElectron({ download }) {
  const official = download ? obtainElectron(root, report) : installedElectron(root)
  if (official) return { executable: official, old: official === oldElectron.executable }
  if (process.env.TYPETUTOR_OFFICIAL_ELECTRON)
    throw new Error(
      'The official Electron is not here, and TYPETUTOR_OFFICIAL_ELECTRON allows no other.',
    )
  await fetchOldElectron()
  return { executable: oldElectron.executable, old: true }
}

/** @returns {Promise<string>} Its executable. */
export async function ensureChromium() {
  if (!findChromium()) await ensureDebianPackages(['chromium'])
  const chromium = findChromium()
  if (!chromium) throw new Error('The tests need Chromium or Chrome. Name one in CHROMIUM_PATH.')
  return chromium
}

/** @returns {string | undefined} */
function findChromium() {
  const usualPlaces = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ]
  const commands = ['chromium', 'chromium-browser', 'google-chrome']
  return (
    process.env.CHROMIUM_PATH ||
    commands.map((name) => findCommand(name)).find(Boolean) ||
    usualPlaces.find((place) => existsSync(place))
  )
}
