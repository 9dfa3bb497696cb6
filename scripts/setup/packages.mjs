import { readFileSync } from 'node:fs'
import { exclusively } from './lock.mjs'
import { inProject, npm, report } from './project.mjs'

/** @typedef {Record<string, { version?: string, integrity?: string, optional?: boolean }>} Packages */

/** @returns {Promise<void>} */
export async function ensurePackages() {
  const isDone = () =>
    matchesLock(packagesIn('package-lock.json'), packagesIn('node_modules/.package-lock.json'))
  if (isDone()) return
  await exclusively('packages', async () => {
    if (isDone()) return
    report('Installing npm packages...')
    await npm(['ci', '--include=dev', '--no-audit', '--no-fund'])
  })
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
