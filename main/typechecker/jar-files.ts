// Reads the jars and class folders that a user names.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs'
import path from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { Refusal } from '../shared/refusal'
import { limits } from './limits'

/** Changes whenever the jar, or any file in the class folder, does. Undefined if it cannot be read. */
export function stampOfJar(jar: string): string | undefined {
  try {
    const stats = statSync(jar)
    const hash = createHash('sha256')
    for (const [name, each] of stats.isDirectory() ? filesIn(jar) : new Map([['', stats]]))
      hash.update([name, each.size, each.mtimeMs, each.ctimeMs, each.ino, '\n'].join())
    return hash.digest('hex')
  } catch {
    return undefined
  }
}

/** A class folder is packed into a jar. Its errors are clauses, such as "it is no jar". */
export function readJar(jar: string): { bytes: Uint8Array; names: string[] } {
  const stats = statSync(jar)
  if (stats.isDirectory()) return packFolder(jar)
  if (!stats.isFile()) throw new Refusal('bad-jar', 'it is neither a file nor a folder')
  checkSize(stats.size)
  const bytes = readFileSync(jar)
  try {
    return { bytes, names: entryNamesIn(bytes) }
  } catch (cause) {
    throw new Refusal('bad-jar', 'it is damaged, or is no jar', { cause })
  }
}

export function entryNamesIn(jar: Uint8Array): string[] {
  const names: string[] = []
  unzipSync(jar, {
    filter({ name }) {
      names.push(name)
      return false
    },
  })
  return names
}

function packFolder(folder: string): { bytes: Uint8Array; names: string[] } {
  const files = filesIn(folder)
  const names = [...files.keys()]
  const holds = (ending: string): boolean => names.some((name) => name.endsWith(ending))
  if (holds('.jar') && !holds('.class'))
    throw new Refusal('bad-jar', 'it is a folder of jars, not of classes. Name each jar in it')
  checkSize([...files.values()].reduce((sum, { size }) => sum + size, 0))
  const contents = names.map((name) => [name, readFileSync(path.join(folder, name))] as const)
  return { bytes: zipSync(Object.fromEntries(contents), { level: 0 }), names }
}

/** By their names in a jar. A link to a folder is not followed, since it may lead in a circle. */
function filesIn(root: string): Map<string, Stats> {
  const files = new Map<string, Stats>()
  const folders = ['']
  for (const folder of folders) {
    for (const entry of readdirSync(path.join(root, folder), { withFileTypes: true })) {
      const name = folder + entry.name
      const stats = statSync(path.join(root, name), { throwIfNoEntry: false })
      if (entry.isDirectory()) folders.push(`${name}/`)
      else if (stats?.isFile()) files.set(name, stats)
      if (files.size + folders.length > limits.classFiles)
        throw new Refusal(
          'bad-jar',
          `it holds more than ${limits.classFiles.toLocaleString('en')} files, which is the limit`,
        )
    }
  }
  return files
}

function checkSize(bytes: number): void {
  if (bytes > limits.jarBytes)
    throw new Refusal(
      'bad-jar',
      `it is larger than ${limits.jarBytes / 1e6} MB, which is the limit`,
    )
}
