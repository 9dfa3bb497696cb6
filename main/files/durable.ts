import { existsSync } from 'node:fs'
import { mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from './errors'

export const temporarySuffix = '.writing'
/** No write takes this long, so an older temporary file was left by a crash. */
const abandonedAfterMs = 10 * 60_000

let writes = 0

/** Replaces a file so that a crash or a power cut leaves the old contents or the new, whole. */
export async function writeDurably(
  file: string,
  contents: string | Uint8Array | Generator<string>,
): Promise<void> {
  const folder = path.dirname(file)
  const temporary = `${file}.${process.pid}-${++writes}${temporarySuffix}`
  // On Windows, making a drive's root fails, though it is there.
  if (!existsSync(folder)) await mkdir(folder, { recursive: true })
  try {
    const handle = await open(temporary, 'w')
    try {
      await writeFile(handle, contents)
      await handle.sync()
    } finally {
      await handle.close()
    }
    await renameFirmly(temporary, file)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
    throw error
  }
  await syncFolder(folder)
}

/** On Windows a rename fails while a virus scanner or another reader has the file open. */
export async function renameFirmly(from: string, to: string): Promise<void> {
  for (let triesLeft = 10; ; triesLeft--) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (triesLeft === 1 || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? ''))
        throw error
      await sleep(100)
    }
  }
}

/** Makes a rename last. Windows and some network disks cannot, and the file is whole regardless. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined)
  await handle?.sync().catch(() => undefined)
  await handle?.close()
}

/** Tidies a folder after crashes in the middle of a write. Never fails: leftovers do no harm. */
export async function removeAbandonedWrites(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => [])
  await Promise.allSettled(
    names
      .filter((name) => name.endsWith(temporarySuffix))
      .map(async (name) => {
        const file = path.join(folder, name)
        if (Date.now() - (await stat(file)).mtimeMs > abandonedAfterMs) await rm(file)
      }),
  )
}
