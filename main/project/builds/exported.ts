// A class path that a build tool has written down.
import type { Artifact } from '../caches/artifact'
import type { Requested, BuildNeeds } from './needs'
import { existsLocally } from './paths'

export interface ExportedClassPath {
  /** Paths on the computer where it was written, which may be another one. */
  entries: Requested<string>[]
  writtenAt: number
}

export function hasAllJars({ entries }: ExportedClassPath, root: string): boolean {
  return entries.every(({ value }) => !value.endsWith('.jar') || existsLocally(value, root))
}

/** A jar that is gone is looked for by its name, among the bundled libraries and in the caches. */
export function addExported(needs: BuildNeeds, { entries }: ExportedClassPath, root: string): void {
  for (const { value, from } of entries) {
    const parts = value.split(/[/\\]/)
    const file = parts.at(-1) ?? ''
    if (/^scala3?-library[-_.]/.test(file)) continue
    if (existsLocally(value, root)) needs.jars.push({ value, from })
    // A folder of classes or resources may never have been made.
    else if (file.endsWith('.jar')) {
      const artifact = artifactAt(parts)
      if (artifact)
        needs.dependencies.push({
          value: { ...artifact, exclusions: ['*:*'], suffix: 'none' },
          from,
        })
      else
        needs.missing.push({ name: value, message: `${from} names ${value}, which is not there.` })
    }
  }
}

/** Reads a path in Maven's layout or in Ivy's. */
function artifactAt(parts: string[]): Artifact | undefined {
  const [name = '', folder = '', file = ''] = parts.slice(-3)
  if (!file.startsWith(`${name}-`)) return undefined
  const rest = file.slice(name.length + 1, -'.jar'.length)
  if (/^(jars|bundles)$/.test(folder)) return { group: parts.at(-4) ?? '', name, version: rest }
  const start = parts.findLastIndex((part) =>
    /^(maven2?|repository|releases|snapshots)$|^maven-|public$/.test(part),
  )
  const group = parts.slice(start + 1, -3).join('.')
  if (start < 0 || !group || !rest.startsWith(folder)) return undefined
  const classifier = rest.slice(folder.length + 1) || undefined
  return { group, name, version: folder.replaceAll('%2B', '+'), classifier }
}
