import { existsSync } from 'node:fs'
import path from 'node:path'

/**
 * Whether a path that a file names is on this computer. On Windows, testing a network path sends the
 * user's login to that computer, so only the share that holds the project is tested.
 */
export function existsLocally(file: string, folder: string | undefined): boolean {
  if (!path.isAbsolute(file)) return false
  const { root } = path.parse(path.normalize(file))
  const isShare = root.startsWith('\\\\')
  return (!isShare || root === path.parse(folder ?? '').root) && existsSync(file)
}

/** With `/` between folders, as messages show it on every system. */
export function pathFrom(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/')
}

/** The folder of the sbt module that holds a source: the one above `src`, or else the root. */
export function moduleOf(source: string): string {
  return /^(.*?)\/src\//.exec(source)?.[1] ?? ''
}

export function isTestSource(name: string): boolean {
  return /(^|[/\\])test[/\\]|\.test\.scala$/.test(name)
}
