import path from 'node:path'
import type { SourceFile } from '../../shared/snippet'
import type { Toolchain } from '../../typechecker/toolchain'
import { findClassPath } from '../class-path'
import type { ClassPath } from '../class-path-types'
import { isInside } from './inside'
import type { ProjectRecord } from './types'
import { stampOfFiles } from './watching'

/** Looks for a project's class path again only when something that decides it has changed. */
export class ClassPathWatcher {
  private last?: { question: string; stamp: string; classPath: ClassPath }

  find(
    { folder, scala, jars }: ProjectRecord,
    sources: SourceFile[],
    toolchain: Toolchain,
  ): ClassPath {
    const question = JSON.stringify([scala, jars, sources.map(directivesOf)])
    const stampOf = (found: ClassPath): string =>
      stampOfFiles([...found.readFrom, ...found.jars, ...jars])
    if (this.last?.question === question && this.last.stamp === stampOf(this.last.classPath))
      return this.last.classPath
    const found = findClassPath({ folder, sources, scala, jars }, toolchain)
    const classPath = { ...found, missing: [...found.missing, ...leftOut(found, folder, sources)] }
    this.last = { question, stamp: stampOf(classPath), classPath }
    return classPath
  }

  forget(): void {
    this.last = undefined
  }
}

/** The file's name, and its text up to the end of the last line that could be a directive. */
function directivesOf({ name, text }: SourceFile): string[] {
  const last = text.lastIndexOf('//>')
  return last < 0 ? [name] : [name, text.slice(0, `${text}\n`.indexOf('\n', last))]
}

/** The window reads only the folder's own sources, whatever a `//> using file` line names. */
function leftOut({ files }: ClassPath, folder: string, own: SourceFile[]): ClassPath['missing'] {
  return files
    .filter(
      (file) =>
        !isInside(folder, file) || !own.some(({ name }) => isInside(file, path.join(folder, name))),
    )
    .map((name) => ({
      name,
      message: `A \`//> using file\` line names ${name}, which is not among this folder’s sources. Open a folder that holds both.`,
    }))
}
