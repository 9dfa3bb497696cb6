import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { inProject, report } from './project.mjs'

const longestStepMs = 30 * 60_000

/**
 * Does `work` while no other process does work of the same name in this checkout.
 * @param {string} name
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function exclusively(name, work) {
  const lock = inProject(`dist/stamps/${name}.lock`)
  mkdirSync(path.dirname(lock), { recursive: true })
  for (let tries = 0; !take(lock); tries++) {
    if (tries === 20) report(`Waiting for another set-up, which holds ${lock}...`)
    await sleep(100)
  }
  try {
    await work()
  } finally {
    rmSync(lock, { force: true })
  }
}

/**
 * @param {string} lock
 * @returns {boolean}
 */
function take(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: 'wx' })
    return true
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    if (isAbandoned(lock)) rmSync(lock, { force: true })
    return false
  }
}

/**
 * @param {string} lock
 * @returns {boolean}
 */
function isAbandoned(lock) {
  try {
    const ageMs = Date.now() - statSync(lock).mtimeMs
    const holder = Number(readFileSync(lock, 'utf8'))
    // A lock is empty for an instant after it is made.
    if (!holder) return ageMs > 5000
    process.kill(holder, 0)
    return ageMs > longestStepMs
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}

/**
 * @param {unknown} error
 * @returns {string | undefined}
 */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code
}
