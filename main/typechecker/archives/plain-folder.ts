// Java 17 leaves a jar's classes out of an archive if the jar's URL has an escape, as for the space in
// "Program Files". An archive knows jars only by name, size and time, so copies elsewhere serve.
import { cpSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { tidyAway } from '../../files/remove.mjs'
import { makeTemporaryFolder } from '../temporary'

/** Calls `work` with a folder that holds the jars and has a plain path, or else with their own. */
export async function inPlainFolder<Result>(
  { classpath, folder }: { classpath: string[]; folder?: string },
  work: (folder: string | undefined) => Promise<Result>,
): Promise<Result> {
  if (folder === undefined || isPlain(folder) || !isPlain(tmpdir())) return work(folder)
  const copies = makeTemporaryFolder()
  try {
    for (const jar of classpath)
      cpSync(path.join(folder, jar), path.join(copies, jar), { preserveTimestamps: true })
    return await work(copies)
  } finally {
    tidyAway(copies)
  }
}

function isPlain(folder: string): boolean {
  return /^[\w.:~/\\-]+$/.test(realpathSync.native(folder))
}
