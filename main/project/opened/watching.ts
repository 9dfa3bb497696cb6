import { createHash } from 'node:crypto'
import { existsSync, type Stats } from 'node:fs'
import path from 'node:path'
import { messageOf } from '../../files/errors'
import { named } from '../../files/text'
import { Refusal } from '../../shared/refusal'
import { statOf } from '../file-stats'
import { listSources, readSources } from '../sources'
import { sourcePath } from './inside'
import type { FolderState, SavedFile } from './types'

/** Some disks keep times to two seconds, so a second change within this time may not show. */
const coarsestClockMs = 2500

export interface FolderContents extends Pick<FolderState, 'unreadable'> {
  files: SavedFile[]
}

export function versionOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32)
}

/** Differs once one of the files has changed, appeared or gone. */
export function stampOfFiles(files: readonly string[]): string {
  return stampOf(files.map(statOf))
}

/** Follows a folder's sources. It reads them again only if their names, sizes or times differ. */
export class FolderWatcher {
  private last?: { contents: FolderContents; stamp?: string }

  constructor(readonly folder: string) {}

  /** What the last look found. */
  latest(): FolderContents {
    return this.last?.contents ?? this.look()
  }

  /** Throws a `Refusal` if the folder is gone, cannot be read or is too large. */
  look(): FolderContents {
    const { folder, last } = this
    this.last = undefined
    if (!existsSync(folder))
      throw new Refusal(
        'not-found',
        `Cannot find the folder ${folder}. It may have been moved or deleted, or its disk may not be connected.`,
      )
    const names = listSources(folder)
    const stats = names.map((name) => statOf(path.join(folder, name)))
    const stamp = `${JSON.stringify(names)} ${stampOf(stats)}`
    const isRecent = stats.some((it) => it && Math.abs(Date.now() - it.mtimeMs) < coarsestClockMs)
    const contents = last?.stamp === stamp ? last.contents : read(folder, names)
    this.last = { contents, stamp: isRecent ? undefined : stamp }
    return contents
  }

  forget(): void {
    this.last = undefined
  }
}

function read(folder: string, names: string[]): FolderContents {
  const outside: FolderContents['unreadable'] = []
  const inside = names.filter((name) => {
    try {
      named(name, () => sourcePath(folder, name))
      return true
    } catch (error) {
      outside.push({ name, reason: messageOf(error) })
      return false
    }
  })
  const { files, unreadable } = readSources(folder, inside)
  return {
    files: files.map((file) => ({ ...file, version: versionOf(file.text) })),
    unreadable: [...unreadable, ...outside],
  }
}

function stampOf(stats: (Stats | undefined)[]): string {
  return versionOf(stats.map((it) => it && [it.ino, it.size, it.mtimeMs, it.ctimeMs]).join(';'))
}
