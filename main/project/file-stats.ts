import { statSync, type Stats } from 'node:fs'

/** Returns nothing for a missing file, or for a link that leads nowhere or in a circle. */
export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file)
  } catch {
    return undefined
  }
}

/** In milliseconds. Zero if there is no such file. */
export function modifiedAt(file: string): number {
  return statOf(file)?.mtimeMs ?? 0
}
