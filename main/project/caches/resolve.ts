// Finds dependencies, and theirs in turn, among the bundled libraries and in the local caches.
import { messageOf } from '../../files/errors'
import type { ScalaVersion } from '../../shared/snippet'
import type { Toolchain } from '../../typechecker/toolchain'
import type { ClassPathEntry, Missing } from '../class-path-types'
import { canStandIn, compareVersions, idOf, isVersionRange, type Dependency } from './artifact'
import { bundledJars, findBundled } from './bundled'
import type { CachedLibrary, LocalCaches } from './local-caches'

export interface WantedDependency extends Dependency {
  /** The place in the project that asks for it. */
  from: string
}

export interface Resolution {
  entries: ClassPathEntry[]
  notes: string[]
  missing: Missing[]
}

interface DependencyNode {
  wanted: WantedDependency
  parent?: DependencyNode
  /** The version that was found, or else the one that is wanted. */
  version: string
  library?: string
  cached?: CachedLibrary
  /** Why its own dependencies are unknown. */
  fault?: string
}

export function resolveDependencies(
  direct: WantedDependency[],
  scala: ScalaVersion,
  toolchain: Toolchain,
  caches: LocalCaches,
): Resolution {
  const chosen = new Map<string, DependencyNode>()
  const keyOf = ({ group, name, classifier }: WantedDependency): string =>
    [group, name, classifier].join()
  const isFound = ({ library, cached }: DependencyNode): boolean => Boolean(library ?? cached)
  const queue: Pick<DependencyNode, 'wanted' | 'parent'>[] = direct.map((wanted) => ({ wanted }))
  const tried = new Set<string>()
  for (const { wanted, parent } of queue) {
    const attempt = [keyOf(wanted), wanted.version, ...new Set(wanted.exclusions)].join()
    if (isScalaLibrary(wanted) || tried.has(attempt)) continue
    tried.add(attempt)
    const node: DependencyNode = { wanted, parent, ...find(wanted, scala, toolchain, caches) }
    const earlier = chosen.get(keyOf(wanted))
    // As in sbt and Scala CLI, the newest version wins.
    const comparison = earlier
      ? Number(isFound(node)) - Number(isFound(earlier)) ||
        compareVersions(node.version, earlier.version)
      : 1
    if (comparison > 0) chosen.set(keyOf(wanted), node)
    // The same version again may be without an exclusion that the first one had.
    const mayBringMore =
      comparison === 0 && earlier?.wanted.exclusions.some((it) => !wanted.exclusions.includes(it))
    if (comparison > 0 || mayBringMore)
      for (const next of dependenciesOf(node)) queue.push({ wanted: next, parent: node })
  }

  const nodes = [...chosen.values()]
  const bundled = nodes.flatMap(({ library }) =>
    library ? bundledJars(toolchain, scala, library) : [],
  )
  const resolution: Resolution = { entries: [], notes: [], missing: [] }
  for (const node of nodes) {
    const { wanted, parent, library, cached, fault } = node
    // An older copy would hide the one that a bundled library was built with.
    const copy = bundled.find(
      (it) => it.name === wanted.name && compareVersions(it.version, node.version) > 0,
    )
    const version = (cached && copy?.version) ?? node.version
    const place = cached && !copy ? `from ${cached.cache}` : 'which is bundled'
    if (library) resolution.entries.push({ kind: 'library', name: library, from: wanted.from })
    else if (cached?.jar && !copy)
      resolution.entries.push({ kind: 'jar', name: cached.jar, from: `${wanted.from}, ${place}` })
    if (fault)
      resolution.notes.push(`What \`${idOf(wanted)}\` needs in turn is not known. ${fault}`)
    if (!isFound(node)) {
      const isStillNeeded = !parent || chosen.get(keyOf(parent.wanted))?.version === parent.version
      if (isStillNeeded) resolution.missing.push(missing(node, scala, toolchain))
    } else if (version !== wanted.version && !(parent && isVersionRange(wanted.version)))
      resolution.notes.push(`For \`${idOf(wanted)}\` the tutor uses version ${version}, ${place}.`)
  }
  return resolution
}

/** Prefers the exact version. Next comes a bundled one, since all that it needs is bundled too. */
function find(
  wanted: WantedDependency,
  scala: ScalaVersion,
  toolchain: Toolchain,
  caches: LocalCaches,
): Pick<DependencyNode, 'version' | 'library' | 'cached'> {
  const bundled = findBundled(toolchain, scala, wanted)
  const isSame = bundled?.name === wanted.name && bundled.version === wanted.version
  // The compiler's own modules must be of the compiler's version.
  if (bundled && (isSame || wanted.group === 'org.scala-lang')) return bundled
  const exact = caches.exactly(wanted)
  if (!exact && bundled && canStandIn(bundled.version, wanted.version)) return bundled
  const cached = exact ?? caches.nearest(wanted)
  return { version: (cached ?? wanted).version, cached }
}

function dependenciesOf(node: DependencyNode): WantedDependency[] {
  const { exclusions, from } = node.wanted
  if (exclusions.includes('*:*')) return []
  try {
    return (node.cached?.dependencies() ?? [])
      .filter(
        ({ group, name }) =>
          ![`${group}:${name}`, `${group}:*`, `*:${name}`].some((it) => exclusions.includes(it)),
      )
      .map((each) => ({
        ...each,
        from,
        exclusions: [...new Set([...exclusions, ...each.exclusions])].sort(),
      }))
  } catch (error) {
    node.fault = messageOf(error)
    return []
  }
}

function isScalaLibrary({ group, name }: WantedDependency): boolean {
  return group === 'org.scala-lang' && /^scala3?-library/.test(name)
}

function missing(
  { wanted, parent }: DependencyNode,
  scala: ScalaVersion,
  toolchain: Toolchain,
): Missing {
  const name = idOf(wanted)
  const asker = parent
    ? `\`${idOf(parent.wanted)}\` (${wanted.from}) needs`
    : `${wanted.from} asks for`
  const other = findBundled(toolchain, scala, wanted)
  const bundled = other ? ` The tutor has version ${other.version}.` : ''
  return {
    name,
    isLibrary: true,
    message: `${asker} \`${name}\`, which is not bundled, and not in this computer's Coursier, Ivy or Maven cache.${bundled}`,
  }
}
