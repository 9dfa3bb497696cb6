import { lstatSync, realpathSync } from 'node:fs'
import path from 'node:path'
import { Refusal } from '../../shared/refusal'
import { isSourceName } from '../sources'

/** Both paths are absolute. */
export function isInside(folder: string, place: string): boolean {
  return path.join(place, path.sep).startsWith(path.join(folder, path.sep))
}

/**
 * The real path of a source of `folder`, which need not exist yet. Throws a `Refusal` for any other
 * file, and for a link that leads to one. Its message is a part of a sentence.
 */
export function sourcePath(folder: string, name: string): string {
  const place = path.join(folder, name)
  if (path.isAbsolute(name) || !isInside(folder, place) || !isSourceName(name))
    throw new Refusal('bad-input', 'it is not a source file inside the project’s folder')
  const real = realPathOf(place)
  if (!isInside(realpathSync(folder), real) || !isSourceName(real))
    throw new Refusal('bad-input', 'it is a link that leads away from the sources in this folder')
  return real
}

function realPathOf(place: string): string {
  const parent = path.dirname(place)
  if (parent === place || lstatSync(place, { throwIfNoEntry: false })) return realpathSync(place)
  return path.join(realPathOf(parent), path.basename(place))
}
