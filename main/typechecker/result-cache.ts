import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import path from 'node:path'
import type * as z from 'zod'
import { writeCache } from '../files/cache'

/** Results by a hash of all that decides them, one file each. Every folder is read; the first is written. */
export class ResultCache {
  constructor(
    private readonly folders: readonly string[],
    private readonly onAsked?: (name: string) => void,
  ) {}

  async through<T>(
    key: unknown,
    schema: z.ZodType<T>,
    compute: () => Promise<T>,
    lasts: (result: T) => boolean,
  ): Promise<T> {
    const hash = createHash('sha256').update(JSON.stringify(key)).digest('hex')
    const name = path.join(hash.slice(0, 2), `${hash.slice(2, 32)}.json`)
    this.onAsked?.(name)
    // An installation's own results go before those of a data folder, which others may share.
    for (const folder of [...this.folders].reverse()) {
      const stored = read(path.join(folder, name), schema)
      if (stored !== undefined) return stored
    }
    const result = await compute()
    if (this.folders[0] !== undefined && lasts(result))
      await writeCache(path.join(this.folders[0], name), JSON.stringify(result))
    return result
  }
}

/**
 * A missing or damaged file counts as no result. It reads synchronously because the event loop is
 * busy during a launch.
 */
function read<T>(file: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')))
  } catch {
    return undefined
  }
}
