// A JVM refuses an archive whose jars have moved or have other times, as after any installation on
// Windows. It then starts at half the speed, so the app makes archives that fit.
import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { hasRoomToSpare } from '../../files/cache'
import { removeAbandonedWrites, temporarySuffix } from '../../files/durable'
import { removeTree } from '../../files/remove.mjs'
import { renameFirmly } from '../../files/retry.mjs'
import { placeCompiler } from '../compiler-jvm'
import { pathForJava } from '../java-paths'
import { archiveFlags, startJvm } from '../jvm'
import type { ScalaVersion } from '../snippet'
import { javaCommand, type Archives, type Toolchain } from '../toolchain'
import { archiveKinds, ownArchives, useOwnArchives } from './places'
import { recordArchives } from './recording'

const neededBytes = 500e6

/** Makes, in `folder`, those archives of one compiler that are missing or refused. */
export async function renewArchives(
  toolchain: Toolchain,
  scala: ScalaVersion,
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const own = ownArchives(toolchain, scala, folder)
  const partial: Archives = {}
  for (const kind of archiveKinds)
    if (!(await isAccepted(toolchain, scala, kind)))
      partial[kind] = `${own[kind]}.${process.pid}${temporarySuffix}`
  if (Object.keys(partial).length === 0 || !hasRoomToSpare(folder, neededBytes)) return

  const place = path.dirname(own.compiler)
  mkdirSync(place, { recursive: true })
  await removeAbandonedWrites(place)
  if (!(await canJavaWriteIn(toolchain, place))) return
  try {
    await recordArchives(toolchain, scala, partial, signal)
    signal.throwIfAborted()
    for (const kind of archiveKinds) {
      const made = partial[kind]
      if (!made) continue
      // Java makes an archive read-only, and Windows renames nothing onto such a file.
      removeTree(own[kind])
      await renameFirmly(made, own[kind])
    }
  } finally {
    for (const file of Object.values(partial)) removeTree(file)
    useOwnArchives(toolchain, folder)
  }
  for (const name of readdirSync(folder))
    if (name !== toolchain.id) removeTree(path.join(folder, name))
}

/** Asks the JVM, which under `-Xshare:on` fails where it would otherwise go on without. */
async function isAccepted(
  toolchain: Toolchain,
  scala: ScalaVersion,
  kind: keyof Archives,
): Promise<boolean> {
  const files = toolchain.compilers[scala]
  const archive = files.archives?.[kind]
  if (!archive || !existsSync(archive)) return false
  const { classpath, folder } =
    kind === 'compiler'
      ? placeCompiler(files)
      : { classpath: [toolchain.runner, ...files.standardLibrary], folder: undefined }
  const flags = ['-Xshare:on', ...archiveFlags(archive)]
  return starts(toolchain, flags, classpath, folder)
}

/** On Windows it cannot if the path has letters outside the code page, and no short name. */
async function canJavaWriteIn(toolchain: Toolchain, place: string): Promise<boolean> {
  const file = path.join(place, `probe.${process.pid}${temporarySuffix}`)
  await starts(toolchain, [`-XX:DumpLoadedClassList=${pathForJava(file)}`], [toolchain.runner])
  const isWritten = existsSync(file)
  removeTree(file)
  return isWritten
}

async function starts(
  toolchain: Toolchain,
  flags: string[],
  classpath: string[],
  folder?: string,
): Promise<boolean> {
  const jvm = startJvm(javaCommand(toolchain), flags, classpath, ['-version'], { folder })
  for (const pipe of [jvm.stdout, jvm.stderr]) pipe.resume()
  const [status] = await once(jvm, 'close')
  return status === 0
}
