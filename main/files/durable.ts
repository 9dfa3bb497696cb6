import { existsSync } from 'node:fs'
import { mkdir, open, readdir, rm, stat, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { renameFirmly } from './retry.mjs'

export const temporarySuffix = '.writing'
/** No write takes this long, so an older temporary file was left by a crash. */
const abandonedAfterMs = 10 * 60_000

let writes = 0

/** Replaces a file so that a crash or a power cut leaves the old contents or the new, whole. */
export async function writeDurably(
  file: string,
  contents: string | Uint8Array | Generator<string>,
  { secret = false }: { secret?: boolean } = {},
): Promise<void> {
  const folder = path.dirname(file)
  const temporary = `${file}.${process.pid}-${++writes}${temporarySuffix}`
  // On Windows, making a drive's root fails, though it is there.
  if (!existsSync(folder)) await mkdir(folder, { recursive: true })
  try {
    const handle = await open(temporary, 'w', secret ? 0o600 : undefined)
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

/** Flushes a rename to the disk. Windows and some network disks cannot, which is harmless. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined)
  await handle?.sync().catch(() => undefined)
  await handle?.close()
}

/** Removes the temporary files that a crash left. It never throws, because they do no harm. */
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
