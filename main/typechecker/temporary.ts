// A temporary folder's name holds its process's id, so that a later process can remove the folders
// of one that was killed.
import { mkdtempSync } from 'node:fs'
import { lstat, readdir } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { errorCode } from '../files/errors'
import { removeTree } from '../files/remove.mjs'

export function makeTemporaryFolder(): string {
  return mkdtempSync(path.join(tmpdir(), `typetutor-process-${process.pid}-`))
}

/** Never rejects: what cannot be removed now is left for the next time. */
export async function removeAbandonedFolders(): Promise<void> {
  const names = await readdir(tmpdir()).catch(() => [])
  const abandoned = names.filter((name) => {
    const owner = /^typetutor-process-(\d+)-\w{6}$/.exec(name)?.[1]
    return owner !== undefined && hasEnded(Number(owner))
  })
  await Promise.allSettled(abandoned.map((name) => removeIfOwn(path.join(tmpdir(), name))))
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'ESRCH'
  }
}

async function removeIfOwn(folder: string): Promise<void> {
  const { uid } = await lstat(folder)
  if (uid === (process.getuid?.() ?? uid)) removeTree(folder)
}
