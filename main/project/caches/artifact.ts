/** A published library. `name` includes its Scala version, as in `cats-core_3`. */
export interface Artifact {
  group: string
  name: string
  version: string
  classifier?: string
}

export interface Dependency extends Artifact {
  /** What it must not bring along, each as `group:name`. Either part may be `*`. */
  exclusions: string[]
}

export function idOf({ group, name, version }: Artifact): string {
  return `${group}:${name}:${version}`
}

export function withoutScalaVersion(name: string): string {
  return name.replace(/_[23](\.\d+)*$/, '')
}

/** Its parts become names of folders, so they must not contain a path that leaves the cache. */
export function isWellFormed({ group, name, version, classifier = 'none' }: Artifact): boolean {
  const isName = (part: string): boolean => /^\w[\w.+-]*$/.test(part)
  return [group, name, classifier].every(isName) && (isName(version) || isVersionRange(version))
}

/** Such as `latest.release`, `2.+` or `[1.0,2.0)`. */
export function isVersionRange(version: string): boolean {
  return /^(latest\.\w+|[\d.]*\+|[[(][\w.,\s-]*[\])])$/.test(version)
}

/** Whether `version` can stand in for `wanted`: it is in that range, or of the same major version. */
export function canStandIn(version: string, wanted: string): boolean {
  if (wanted.startsWith('latest.')) return true
  if (wanted.endsWith('+')) return version.startsWith(wanted.slice(0, -1))
  if (!isVersionRange(wanted)) return seriesOf(version) === seriesOf(wanted)
  const [low = '', high = low] = wanted.slice(1, -1).replace(/\s/g, '').split(',')
  return (
    (!low || compareVersions(version, low) >= (wanted.startsWith('[') ? 0 : 1)) &&
    (!high || compareVersions(high, version) >= (wanted.endsWith(']') ? 0 : 1))
  )
}

/** Returns the major version. Before 1.0, that includes the second number. */
function seriesOf(version: string): string | undefined {
  return /^(0\.)?\d+/.exec(version)?.[0]
}

/** A release comes after its milestones: `2.0.0-M1`, `2.0.0`, `2.0.1`. */
export function compareVersions(one: string, other: string): number {
  const split = (version: string): string[] => /^([\d.]*)(.*)$/.exec(version)?.slice(1) ?? []
  const [numbers = '', suffix] = split(one)
  const [otherNumbers = '', otherSuffix] = split(other)
  const compare = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true })
  return (
    compare(numbers, otherNumbers) ||
    (suffix && otherSuffix ? compare(suffix, otherSuffix) : Number(!suffix) - Number(!otherSuffix))
  )
}
