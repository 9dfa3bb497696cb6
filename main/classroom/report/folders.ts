import { readdir, realpath, stat } from 'node:fs/promises'
import path from 'node:path'
import { ClassExports } from '.'
import { describeFileError } from '../../files/errors'
import { readExport } from '../../progress/export'

/** Reads these files, and every `.json` file in and below these folders that is not hidden. */
export async function readClassExports(
  paths: string[],
  signal?: AbortSignal,
): Promise<ClassExports> {
  const classExports = new ClassExports()
  const seen = new Set<string>()

  async function visit(file: string, depth: number): Promise<void> {
    signal?.throwIfAborted()
    const found = await stat(file).catch(() => undefined)
    const place = await realpath(file).catch(() => file)
    if (seen.has(place)) return
    if (found?.isDirectory()) {
      seen.add(place)
      return visitFolder(file, depth)
    }
    // Reading a pipe could block for ever, so one is read only if the user named it.
    if (depth > 0 && (!/\.json$/i.test(file) || found?.isFile() === false)) return
    seen.add(place)
    classExports.add(file, () => readExport(file))
  }

  async function visitFolder(folder: string, depth: number): Promise<void> {
    const names = await readdir(folder).catch((error: unknown) => {
      const reason = `Cannot read ${folder}: ${describeFileError(error)}.`
      classExports.refused.push({ file: folder, reason, code: 'file-error' })
      return []
    })
    for (const name of names.sort())
      if (!name.startsWith('.')) await visit(path.join(folder, name), depth + 1)
  }

  for (const named of paths) await visit(named, 0)
  return classExports
}
