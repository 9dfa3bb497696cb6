// Finds dependencies, and theirs in turn, among the bundled libraries and in the local caches.
import { messageOf } from '../../files/errors'
import type { ScalaVersion } from '../../shared/snippet'
import type { Toolchain } from '../../typechecker/toolchain'
import type { ClassPathEntry, Missing } from '../class-path-types'
import { canStandIn, compareVersions, idOf, isOpen, type Dependency } from './artifact'
import { bundledJars, findBundled } from './bundled'
import type { Cached, LocalCaches } from './local-caches'

export interface Wanted extends Dependency {
  /** The place in the project that asks for it. */
  from: string
}

export interface Resolution {
  entries: ClassPathEntry[]
  notes: string[]
  missing: Missing[]
}

interface Node {
  wanted: Wanted
  parent?: Node
  /** The version that was found, or else the one that is wanted. */
  version: string
  library?: string
  cached?: Cached
  /** Why its own dependencies are unknown. */
  fault?: string
}

export function resolveDependencies(
  direct: Wanted[],
  scala: ScalaVersion,
  toolchain: Toolchain,
  caches: LocalCaches,
): Resolution {
  const chosen = new Map<string, Node>()
  const keyOf = ({ group, name, classifier }: Wanted): string => [group, name, classifier].join()
  const isFound = ({ library, cached }: Node): boolean => Boolean(library ?? cached)
  const queue: Pick<Node, 'wanted' | 'parent'>[] = direct.map((wanted) => ({ wanted }))
  const tried = new Set<string>()
  for (const { wanted, parent } of queue) {
    const attempt = [keyOf(wanted), wanted.version, ...new Set(wanted.exclusions)].join()
    if (isScalaLibrary(wanted) || tried.has(attempt)) continue
    tried.add(attempt)
    const node: Node = { wanted, parent, ...find(wanted, scala, toolchain, caches) }
    const rival = chosen.get(keyOf(wanted))
    // As in sbt and Scala CLI, the newest version wins.
    const lead = rival
      ? Number(isFound(node)) - Number(isFound(rival)) ||
        compareVersions(node.version, rival.version)
      : 1
    if (lead > 0) chosen.set(keyOf(wanted), node)
    // The same version again may be without an exclusion that the first one had.
    const mayBringMore =
      lead === 0 && rival?.wanted.exclusions.some((it) => !wanted.exclusions.includes(it))
    if (lead > 0 || mayBringMore)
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
    } else if (version !== wanted.version && !(parent && isOpen(wanted.version)))
      resolution.notes.push(`For \`${idOf(wanted)}\` the tutor uses version ${version}, ${place}.`)
  }
  return resolution
}

/** The very version if it is here. Otherwise a bundled one comes first, since it is known to be whole. */
function find(
  wanted: Wanted,
  scala: ScalaVersion,
  toolchain: Toolchain,
  caches: LocalCaches,
): Pick<Node, 'version' | 'library' | 'cached'> {
  const bundled = findBundled(toolchain, scala, wanted)
  const isSame = bundled?.name === wanted.name && bundled.version === wanted.version
  // The compiler's own modules must be of the compiler's version.
  if (bundled && (isSame || wanted.group === 'org.scala-lang')) return bundled
  const exact = caches.exactly(wanted)
  if (!exact && bundled && canStandIn(bundled.version, wanted.version)) return bundled
  const cached = exact ?? caches.nearest(wanted)
  return { version: (cached ?? wanted).version, cached }
}

function dependenciesOf(node: Node): Wanted[] {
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

function isScalaLibrary({ group, name }: Wanted): boolean {
  return group === 'org.scala-lang' && /^scala3?-library/.test(name)
}

function missing({ wanted, parent }: Node, scala: ScalaVersion, toolchain: Toolchain): Missing {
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
