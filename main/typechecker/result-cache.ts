import { createHash, randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import path from 'node:path'

/** Results by a hash of all that decides them, one file each. Every folder is read; the first is written. */
export class ResultCache {
  constructor(
    private readonly folders: readonly string[],
    private readonly onAsked?: (name: string) => void,
  ) {}

  async through<T>(
    key: unknown,
    compute: () => Promise<T>,
    lasts: (result: T) => boolean,
  ): Promise<T> {
    const hash = createHash('sha256').update(JSON.stringify(key)).digest('hex')
    const name = path.join(hash.slice(0, 2), `${hash.slice(2, 32)}.json`)
    this.onAsked?.(name)
    // An installation's own results go before those of a data folder, which others may share.
    for (const folder of [...this.folders].reverse()) {
      const stored = read<T>(path.join(folder, name))
      if (stored !== undefined) return stored
    }
    const result = await compute()
    if (this.folders[0] !== undefined && lasts(result))
      await write(path.join(this.folders[0], name), result)
    return result
  }
}

// A cache that is missing, damaged or cannot be written costs only time, so faults are not reported.

/** It does not wait for the event loop, which a launch holds up. */
function read<T>(file: string): T | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as T
  } catch {
    return undefined
  }
}

async function write(file: string, result: unknown): Promise<void> {
  const partial = `${file}.${randomBytes(4).toString('hex')}`
  try {
    await mkdir(path.dirname(file), { recursive: true })
    await writeFile(partial, JSON.stringify(result))
    await rename(partial, file)
  } catch {
    await rm(partial, { force: true }).catch(() => {})
  }
}
