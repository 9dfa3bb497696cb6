import { readdir, realpath, stat } from 'node:fs/promises'
import path from 'node:path'
import { refusalCode } from '../../shared/refusal'
import type { Classes } from '../live'
import { isClassFolder } from '../live/class-file'
import { describeFileError, messageOf } from '../../files/errors'
import { readExport } from '../../progress/export'
import { ClassExports } from './class-exports'

/**
 * Reads these files, and every `.json` file in and below these folders that is not hidden. A class's
 * folder is read with the key that `classes` has.
 */
export async function readClassExports(
  paths: string[],
  signal?: AbortSignal,
  classes?: () => Promise<Classes>,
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
    if (classes && (await isClassFolder(folder))) return visitClass(folder, await classes())
    for (const name of names.sort())
      if (!name.startsWith('.')) await visit(path.join(folder, name), depth + 1)
  }

  async function visitClass(folder: string, known: Classes): Promise<void> {
    try {
      await (await known.teachingIn(folder)).collectWork(classExports)
    } catch (error) {
      const reason = `Cannot read the class in ${folder}. ${messageOf(error)}`
      classExports.refused.push({ file: folder, reason, code: refusalCode(error) ?? 'file-error' })
    }
  }

  for (const named of paths) await visit(named, 0)
  return classExports
}
