import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { tidyAway } from '../../main/files/remove.mjs'
import { renameFirmlySync } from '../../main/files/retry.mjs'
import { root } from '../setup/project.mjs'

export { root }
const store = path.join(root, '.toolchain')
export const bridgeSources = path.join(root, 'main/typechecker/bridge')

export type Report = (line: string) => void

/** Hashes texts, and the names and contents of files. */
export function hashOf(files: string[], ...texts: string[]): string {
  const hash = createHash('sha256').update(texts.join('\0'))
  for (const file of files) hash.update(path.basename(file)).update(readFileSync(file))
  return hash.digest('hex').slice(0, 12)
}

export function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => path.join(folder, name))
    .flatMap((file) => (statSync(file).isDirectory() ? filesIn(file, ending) : [file]))
    .filter((file) => file.endsWith(ending))
}

/**
 * Returns the folder `name` in the store, filling it first if it is missing. Names hold a hash of
 * their inputs, and a folder appears only when whole, so an interrupted set-up just goes on.
 */
export async function stored(
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = path.join(store, name)
  if (existsSync(folder)) return folder
  mkdirSync(store, { recursive: true })
  const partial = mkdtempSync(path.join(store, 'partial-'))
  try {
    await fill(partial)
    if (!existsSync(folder)) renameFirmlySync(partial, folder)
  } finally {
    tidyAway(partial)
  }
  return folder
}
