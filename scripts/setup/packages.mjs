import { existsSync, readFileSync } from 'node:fs'
import { exclusively } from './lock.mjs'
import { inProject, npm, report } from './project.mjs'

/** @typedef {Record<string, { version?: string, integrity?: string, optional?: boolean }>} Packages */

/** @returns {Promise<void>} */
export async function ensurePackages() {
  if (!neededCommand()) return
  await exclusively('packages', async () => {
    const command = neededCommand()
    if (!command) return
    report('Installing npm packages...')
    await npm([
      ...command,
      '--global=false',
      '--include=dev',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
    ])
  })
}

/** @returns {string[] | undefined} */
function neededCommand() {
  const installed = packagesIn('node_modules/.package-lock.json')
  const locked = packagesIn('package-lock.json')
  if (!matchesLock(locked, installed)) return ['ci']
  // npm's record can name packages that are no longer there.
  const whole = Object.keys(installed ?? {}).every((place) => existsSync(inProject(place)))
  return whole ? undefined : ['install', '--no-save']
}

/**
 * @param {Packages | undefined} locked
 * @param {Packages | undefined} installed What npm itself recorded.
 * @returns {boolean}
 */
export function matchesLock(locked, installed) {
  if (!locked || !installed) return false
  return Object.entries(locked).every(([place, wanted]) => {
    const found = installed[place]
    // The project itself has no place, and optional packages are for other platforms.
    if (!found) return place === '' || wanted.optional === true
    return found.version === wanted.version && found.integrity === wanted.integrity
  })
}

/**
 * @param {string} lockFile
 * @returns {Packages | undefined}
 */
function packagesIn(lockFile) {
  try {
    return JSON.parse(readFileSync(inProject(lockFile), 'utf8')).packages
  } catch {
    return undefined
  }
}
