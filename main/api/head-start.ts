// The first thing that a launch does, so it imports as little as it can.
import { latestPlace } from '../progress/latest-place'
import type { Place } from '../shared/progress/records'
import { useOwnArchives } from '../typechecker/archives/places'
import { startCompilerJvm, type EarlyJvm } from '../typechecker/compiler-jvm'
import { javaCommand, loadToolchain } from '../typechecker/toolchain'
import type { Locations } from './locations'

export type HeadStart = Place & EarlyJvm

/** Starts the JVM for the lesson that is likely to open. `Services` must take it over at once. */
export function takeHeadStart(locations: Locations): HeadStart | undefined {
  try {
    const place = latestPlace(locations.home)
    if (!place) return undefined
    const toolchain = useOwnArchives(loadToolchain(locations.toolchain), locations.archives)
    const jvm = startCompilerJvm(javaCommand(toolchain), toolchain.compilers[place.scala])
    return { ...place, jvm }
  } catch {
    // Failing here is harmless: the page later asks for the same compiler, and shows the error.
    return undefined
  }
}
