// On Windows a rename fails while a virus scanner or another reader has a file open.
import { renameSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'

/** A scanner may need seconds for a folder of new files. Elsewhere a refusal is nearly always final. */
const tries = process.platform === 'win32' ? 50 : 10
const pauseMs = 100

/**
 * @param {string} from
 * @param {string} to
 * @returns {Promise<void>}
 */
export async function renameFirmly(from, to) {
  for (let tried = 1; ; tried++) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (tried === tries || !mayBeTemporary(error)) throw error
      await sleep(pauseMs)
    }
  }
}

/**
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
export function renameFirmlySync(from, to) {
  for (let tried = 1; ; tried++) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (tried === tries || !mayBeTemporary(error)) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs)
    }
  }
}

/**
 * @param {unknown} error
 * @returns {boolean}
 */
function mayBeTemporary(error) {
  const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error)
  return ['EPERM', 'EACCES', 'EBUSY'].includes(code)
}
