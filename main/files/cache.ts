import { randomBytes } from 'node:crypto'
import { mkdir, rename, rm, statfs, writeFile } from 'node:fs/promises'
import path from 'node:path'

/** What is left of a nearly full disk belongs to the learner's work. */
const reservedBytes = 50e6

/** Writes a file that only saves time: whole or not at all. Never fails. */
export async function writeCache(
  file: string,
  contents: string | Uint8Array,
  mode?: number,
): Promise<void> {
  const partial = `${file}.${randomBytes(4).toString('hex')}`
  try {
    await mkdir(path.dirname(file), { recursive: true })
    const { bavail, bsize } = await statfs(path.dirname(file))
    if (bavail * bsize - Buffer.byteLength(contents) < reservedBytes) return
    await writeFile(partial, contents, { mode })
    await rename(partial, file)
  } catch {
    await rm(partial, { force: true }).catch(() => {})
  }
}
