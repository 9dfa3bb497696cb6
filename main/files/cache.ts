import { randomBytes } from 'node:crypto'
import { existsSync, statfsSync } from 'node:fs'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { removeAbandonedWrites, temporarySuffix } from './durable'

/** No cache is written to a nearly full disk, so that the learner's work can still be saved. */
const reservedBytes = 50e6

/** Whether a cache may be written at this place, which need not exist yet. */
export function hasRoomToSpare(place: string, bytes = reservedBytes): boolean {
  const parent = path.dirname(place)
  if (parent !== place && !existsSync(place)) return hasRoomToSpare(parent, bytes)
  try {
    const { bavail, bsize } = statfsSync(place)
    return bavail * bsize > bytes
  } catch {
    // Some network disks do not report their free space.
    return true
  }
}

/** Writes a cache file completely or not at all. It never throws, because a cache is optional. */
export async function writeCache(file: string, contents: string): Promise<void> {
  if (!hasRoomToSpare(file)) return
  const partial = `${file}.${randomBytes(4).toString('hex')}${temporarySuffix}`
  try {
    await mkdir(path.dirname(file), { recursive: true })
    await writeFile(partial, contents)
    await rename(partial, file)
  } catch {
    await rm(partial, { force: true }).catch(() => {})
  }
  await removeAbandonedWrites(path.dirname(file))
}
