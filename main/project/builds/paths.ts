import { existsSync, statSync } from 'node:fs'
import path from 'node:path'

/** In milliseconds. Zero if there is no such file. */
export function modifiedAt(file: string): number {
  try {
    return statSync(file).mtimeMs
  } catch {
    return 0
  }
}

/**
 * Whether a path that a file names is on this computer. On Windows, even a look at another computer
 * signs the user in there, so only the share that holds the project is looked at.
 */
export function isHere(file: string, folder: string | undefined): boolean {
  if (!path.isAbsolute(file)) return false
  const { root } = path.parse(path.normalize(file))
  const isShare = root.startsWith('\\\\')
  return (!isShare || root === path.parse(folder ?? '').root) && existsSync(file)
}

/** With `/` between folders, as messages show it on every system. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/')
}

export function isTestSource(name: string): boolean {
  return /(^|[/\\])test[/\\]|\.test\.scala$/.test(name)
}
