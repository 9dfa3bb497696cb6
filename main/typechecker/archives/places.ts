// Where an installed app keeps the class-data archives that it has made for this computer.
import { existsSync } from 'node:fs'
import path from 'node:path'
import { scalaVersions, type ScalaVersion } from '../snippet'
import type { Archives, Toolchain } from '../toolchain'

export const archiveKinds = ['compiler', 'runner'] as const

export function ownArchives(
  { id }: Toolchain,
  scala: ScalaVersion,
  folder: string,
): Required<Archives> {
  const named = (kind: string): string => path.join(folder, id, `${kind}-${scala}.jsa`)
  return { compiler: named('compiler'), runner: named('runner') }
}

/** Makes later JVMs use the archives in `folder`, in place of the shipped ones. */
export function useOwnArchives(toolchain: Toolchain, folder: string | undefined): Toolchain {
  if (!folder) return toolchain
  for (const scala of scalaVersions) {
    const own = ownArchives(toolchain, scala, folder)
    const archives = (toolchain.compilers[scala].archives ??= {})
    for (const kind of archiveKinds) if (existsSync(own[kind])) archives[kind] = own[kind]
  }
  return toolchain
}
