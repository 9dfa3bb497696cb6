import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs'
import path from 'node:path'

/**
 * Removes a file, or a folder with all that it holds, if it exists. A link is removed and never
 * followed. Node's own recursive `rmSync` does not promise that: in Electron on Windows it takes a
 * junction for a folder, and empties its target.
 * @param {string} place
 * @returns {void}
 */
export function removeTree(place) {
  try {
    // To `lstat`, a junction is a symbolic link.
    if (!lstatSync(place).isDirectory()) return unlinkSync(place)
    for (const name of readdirSync(place)) removeTree(path.join(place, name))
    rmdirSync(place)
  } catch (error) {
    // Another copy of the app may be removing it too.
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ENOENT') throw error
  }
}

/**
 * Removes what is only left over, and never fails: on Windows a virus scanner or a JVM may hold it.
 * @param {string} place
 * @returns {void}
 */
export function tidyAway(place) {
  try {
    removeTree(place)
  } catch {
    // A file that stays only uses disk space.
  }
}
