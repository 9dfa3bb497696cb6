// Which published libraries the tutor's own libraries hold.
import path from 'node:path'
import type { ScalaVersion } from '../../shared/snippet'
import type { Toolchain } from '../../typechecker/toolchain'
import { withoutScalaVersion, type Artifact } from './artifact'

/** `library` is the name that a snippet uses. The others are those of the jar. */
export interface BundledJar {
  library: string
  name: string
  version: string
}

export function bundledJars(
  toolchain: Toolchain,
  scala: ScalaVersion,
  library: string,
): BundledJar[] {
  return (toolchain.libraries[library]?.[scala]?.jars ?? []).map((jar) => {
    const [, name = '', version = ''] = /^(.+?)-(\d.*)\.jar$/.exec(path.basename(jar)) ?? []
    return { library, name, version }
  })
}

/** The smallest library of the artifact's own publisher that holds it, in any version. */
export function findBundled(
  toolchain: Toolchain,
  scala: ScalaVersion,
  { group, name }: Artifact,
): BundledJar | undefined {
  return Object.entries(toolchain.libraries)
    .filter(([, versions]) => versions[scala]?.id.startsWith(`${group}:`))
    .map(([library]) => bundledJars(toolchain, scala, library))
    .sort((one, other) => one.length - other.length)
    .flat()
    .find((jar) => withoutScalaVersion(jar.name) === withoutScalaVersion(name))
}
