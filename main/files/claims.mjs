// Lets processes take turns to use a file. Set-up uses this too, so it needs no package and no build.
import { createHash, randomBytes } from 'node:crypto'
import { mkdir, readdir, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

/**
 * @typedef {object} Waiting
 * @property {number} abandonedAfterMs A holder renews its claim, so one this old is abandoned,
 *   whoever has its process id now.
 * @property {(waitedMs: number) => void} onWait Throws to give up.
 */

const renewEveryMs = 2000

const computer = createHash('sha256').update(hostname()).digest('hex').slice(0, 8)

/**
 * Runs `work` while no other process works on `file`. Each contender puts a claim beside the file,
 * and goes ahead only if it then sees no other. A claim's name is never used twice, so clearing a
 * killed process's claim cannot remove a living one's, and need not wait for a time-out.
 * @template Result
 * @param {string} file
 * @param {() => Promise<Result>} work
 * @param {Waiting} waiting
 * @returns {Promise<Result>}
 */
export async function withClaim(file, work, { abandonedAfterMs, onWait }) {
  await mkdir(path.dirname(file), { recursive: true })
  for (const start = performance.now(); ; onWait(performance.now() - start)) {
    const claim = `${file}.lock-${computer}-${process.pid}-${randomBytes(6).toString('hex')}`
    await writeFile(claim, '')
    const renewal = setInterval(() => void renew(claim), renewEveryMs)
    try {
      if (!(await hasRival(file, claim, abandonedAfterMs))) return await work()
    } finally {
      clearInterval(renewal)
      await withdraw(claim)
    }
    await sleep(5 + Math.random() * 45)
  }
}

/**
 * @param {string} file
 * @param {string} own
 * @param {number} abandonedAfterMs
 * @returns {Promise<boolean>}
 */
async function hasRival(file, own, abandonedAfterMs) {
  const prefix = `${path.basename(file)}.lock-`
  for (const name of await readdir(path.dirname(file))) {
    if (!name.startsWith(prefix) || name === path.basename(own)) continue
    const claim = path.join(path.dirname(file), name)
    const [host, pid] = name.slice(prefix.length).split('-')
    const killed = host === computer && !isRunning(Number(pid))
    if (!killed && (await ageMsOf(claim, own)) < abandonedAfterMs) return true
    await withdraw(claim)
  }
  return false
}

/**
 * Measures the age by the disk's clock, which on a network may differ from this computer's.
 * @param {string} claim
 * @param {string} own
 * @returns {Promise<number>}
 */
async function ageMsOf(claim, own) {
  const theirs = await stat(claim).catch(() => undefined)
  const { mtimeMs: now } = await stat(own)
  return theirs ? Math.abs(now - theirs.mtimeMs) : Infinity
}

/**
 * @param {number} pid
 * @returns {boolean}
 */
function isRunning(pid) {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM'
  }
}

/**
 * @param {string} claim
 * @returns {Promise<void>}
 */
function renew(claim) {
  return utimes(claim, new Date(), new Date()).catch(() => undefined)
}

/**
 * @param {string} claim
 * @returns {Promise<void>}
 */
function withdraw(claim) {
  return rm(claim, { force: true }).catch(() => undefined)
}
