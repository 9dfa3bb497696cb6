// V8's bytecode for a bundle, kept from one launch to the next. Compiling it anew takes a tenth of a
// second. A cache that is missing, stale, damaged or cannot be written costs only that time.
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import path from 'node:path'
import { Script } from 'node:vm'
import { writeCache } from '../files/cache'

const checksumBytes = 32

export interface Loaded<Exports> {
  exports: Exports
  fromCache: boolean
  /** Writes the cache, with all that has been compiled by now. */
  keep(): Promise<void>
}

/** Runs a CommonJS bundle. */
export function runBundle<Exports>(bundle: string, cache: string): Loaded<Exports> {
  const source = readFileSync(bundle)
  const cachedData = readIfIntact(cache, source)
  const wrapped = `(function (require, module, __dirname) {${source.toString()}\n})`
  const script = new Script(wrapped, { filename: bundle, cachedData })
  const module = { exports: {} as Exports }
  const run = script.runInThisContext() as (...scope: unknown[]) => void
  run(createRequire(bundle), module, path.dirname(bundle))
  return {
    exports: module.exports,
    // V8 itself refuses the bytecode of another Electron.
    fromCache: cachedData !== undefined && !script.cachedDataRejected,
    async keep() {
      const bytecode = script.createCachedData()
      await writeCache(cache, Buffer.concat([checksumOf(source, bytecode), bytecode]), 0o600)
    },
  }
}

function readIfIntact(cache: string, source: Buffer): Buffer | undefined {
  try {
    if (!isOwn(cache)) return undefined
    const stored = readFileSync(cache)
    const bytecode = stored.subarray(checksumBytes)
    return checksumOf(source, bytecode).equals(stored.subarray(0, checksumBytes))
      ? bytecode
      : undefined
  } catch {
    return undefined
  }
}

/** A data folder may be shared, and another user's code must not run as this one. */
function isOwn(file: string): boolean {
  // Node cannot read a file's owner on Windows, but Windows keeps other users out of a home folder.
  if (!process.getuid) return file.startsWith(homedir() + path.sep)
  return statSync(file).uid === process.getuid()
}

/**
 * A checksum is needed, since V8 checks only the source's length and crashes on damaged bytecode.
 */
function checksumOf(source: Buffer, bytecode: Buffer): Buffer {
  return createHash('sha256').update(source).update(bytecode).digest()
}
