import { createHash, randomBytes } from 'node:crypto'
import { mkdir, readdir, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Refusal } from '../shared/refusal'
import { errorCode } from './errors'

/** A holder renews its claim, so one this old is abandoned, whoever has its process id now. */
const abandonedAfterMs = 10_000
const renewEveryMs = 2000
const patienceMs = 15_000

const computer = createHash('sha256').update(hostname()).digest('hex').slice(0, 8)

/**
 * Runs `work` while no other process works on `file`. Each contender puts a claim beside the file,
 * and goes ahead only if it then sees no other. A claim's name is never used twice, so clearing a
 * killed process's claim cannot remove a living one's, and need not wait for a time-out.
 */
export async function withLock<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  await mkdir(path.dirname(file), { recursive: true })
  for (const start = performance.now(); performance.now() - start < patienceMs;) {
    const claim = `${file}.lock-${computer}-${process.pid}-${randomBytes(6).toString('hex')}`
    await writeFile(claim, '')
    const renewal = setInterval(() => void renew(claim), renewEveryMs)
    try {
      if (!(await hasRival(file, claim))) return await work()
    } finally {
      clearInterval(renewal)
      await withdraw(claim)
    }
    await sleep(5 + Math.random() * 45)
  }
  throw new Refusal('locked', 'another copy of the tutor keeps it locked')
}

async function hasRival(file: string, own: string): Promise<boolean> {
  const prefix = `${path.basename(file)}.lock-`
  for (const name of await readdir(path.dirname(file))) {
    if (!name.startsWith(prefix) || name === path.basename(own)) continue
    const claim = path.join(path.dirname(file), name)
    const [host, pid] = name.slice(prefix.length).split('-')
    const killed = host === computer && !isRunning(Number(pid))
    if (!killed && (await isRecent(claim, own))) return true
    await withdraw(claim)
  }
  return false
}

/** By the disk's own clock, which on a network may differ from this computer's. */
async function isRecent(claim: string, own: string): Promise<boolean> {
  const theirs = await stat(claim).catch(() => undefined)
  const { mtimeMs: now } = await stat(own)
  return theirs !== undefined && Math.abs(now - theirs.mtimeMs) < abandonedAfterMs
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}

function renew(claim: string): Promise<void> {
  return utimes(claim, new Date(), new Date()).catch(() => undefined)
}

function withdraw(claim: string): Promise<void> {
  return rm(claim, { force: true }).catch(() => undefined)
}
