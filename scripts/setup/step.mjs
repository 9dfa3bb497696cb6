import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { exclusively } from './lock.mjs'
import { inProject, root } from './project.mjs'

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string} fingerprint Stands for everything that decides what the work makes.
 * @property {string[]} outputs
 * @property {() => Promise<void>} work
 */

/**
 * Does a step's work, unless it was done for the same fingerprint and its outputs are there.
 * @param {Step} step
 * @returns {Promise<void>}
 */
export async function ensure({ name, fingerprint, outputs, work }) {
  const stamp = inProject(`dist/stamps/${name}`)
  const isDone = () =>
    [stamp, ...outputs].every((file) => existsSync(inProject(file))) &&
    readFileSync(stamp, 'utf8') === fingerprint
  if (isDone()) return
  await exclusively(name, async () => {
    if (isDone()) return
    rmSync(stamp, { force: true })
    await work()
    writeFileSync(stamp, fingerprint)
  })
}

/**
 * Hashes the names and contents of files, and of all that folders hold.
 * @param {string[]} sources
 * @param {(file: string) => boolean} [counts] Chooses among the files in a folder.
 * @returns {string}
 */
export function hashOf(sources, counts = () => true) {
  const hash = createHash('sha1')
  for (const source of sources.map(inProject)) {
    const files = statSync(source).isDirectory() ? filesUnder(source).filter(counts) : [source]
    for (const file of files)
      hash.update(`\0${path.relative(root, file)}\0`).update(readFileSync(file))
  }
  return hash.digest('hex')
}

/**
 * @param {string} folder Or a file, which stands for itself.
 * @returns {string[]}
 */
export function filesUnder(folder) {
  if (statSync(folder).isFile()) return [folder]
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      const file = path.join(folder, entry.name)
      return entry.isDirectory() ? filesUnder(file) : entry.isFile() ? [file] : []
    })
    .sort()
}
