import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { tidyAway } from '../files/remove.mjs'
import type { CompiledFiles } from './protocol'
import { makeTemporaryFolder } from './temporary'

/** Temporary folders, since a compiler and its macros read earlier stages from a classpath. */
export class ClassFolders {
  private root?: string

  /** Returns a new folder that holds `files`. */
  write(files: CompiledFiles): string {
    this.root ??= makeTemporaryFolder()
    // The system may clear its temporary files under an app that runs for days.
    mkdirSync(this.root, { recursive: true, mode: 0o700 })
    const folder = mkdtempSync(path.join(this.root, 'classes-'))
    for (const [name, bytes] of Object.entries(files)) {
      const file = path.join(folder, name)
      // The names may come from a damaged cache file, and must not lead out of the folder.
      if (!file.startsWith(folder + path.sep)) throw new Error(`"${name}" is no name of a class.`)
      mkdirSync(path.dirname(file), { recursive: true })
      writeFileSync(file, bytes, 'base64')
    }
    return folder
  }

  remove(folders: string[]): void {
    for (const folder of folders) tidyAway(folder)
  }

  removeAll(): void {
    if (this.root) this.remove([this.root])
    this.root = undefined
  }
}

export function readFiles(folder: string, prefix = ''): CompiledFiles {
  const files: CompiledFiles = {}
  for (const name of readdirSync(folder)) {
    const file = path.join(folder, name)
    if (statSync(file).isDirectory()) Object.assign(files, readFiles(file, `${prefix}${name}/`))
    else files[prefix + name] = readFileSync(file, 'base64')
  }
  return files
}
