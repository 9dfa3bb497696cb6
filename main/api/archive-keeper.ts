import { setTimeout as pause } from 'node:timers/promises'
import type { ScalaVersion } from '../typechecker/snippet'
import type { Toolchain } from '../typechecker/toolchain'
import type { Locations } from './locations'
import type { TutorEvent } from './types'

/** By then the launch and the compiler's warm-up are over. */
const settledMs = 10_000

/**
 * In an installed app that stays open, renews the class-data archives of each compiler that is
 * used, one at a time. Returns the function that stops it.
 */
export function keepArchivesFit(services: {
  locations: Locations
  toolchain: Toolchain
  onEvent(listener: (event: TutorEvent) => void): unknown
}): () => Promise<void> {
  const folder = services.locations.archives
  if (!folder) return () => Promise.resolve()
  const stop = new AbortController()
  const { signal } = stop
  const seen = new Set<ScalaVersion>()
  let work = Promise.resolve()

  const renew = async (scala: ScalaVersion): Promise<void> => {
    await pause(settledMs, undefined, { signal })
    const { renewArchives } = await import('../typechecker/archives/renewing')
    await renewArchives(services.toolchain, scala, folder, signal)
  }
  services.onEvent((event) => {
    if (event.kind !== 'compiler' || event.status.state !== 'ready') return
    const { scala } = event.status
    if (seen.has(scala)) return
    seen.add(scala)
    // Without an archive a JVM only starts more slowly.
    work = work.then(() => renew(scala)).catch(() => {})
  })
  return () => {
    stop.abort()
    return work
  }
}
