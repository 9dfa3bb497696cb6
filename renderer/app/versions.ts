import type { LessonSummary, Preferences, Progress, ScalaVersion } from '../../main/api/types'

export const versionChoices: [Preferences['scala'], string][] = [
  ['lesson', 'As each lesson suggests'],
  ['2.13', 'Scala 2.13'],
  ['3', 'Scala 3'],
]

export function preferredVersion({ scala }: Preferences = {}): ScalaVersion | undefined {
  return scala === 'lesson' ? undefined : scala
}

/** The version that a lesson opens in. A draft comes before the preference, which would hide it. */
export function openingVersion(
  { id, scala }: LessonSummary,
  { lessons, lastPlace, preferences }: Progress,
): ScalaVersion | undefined {
  const savedAt = (version: ScalaVersion): string => lessons[id]?.drafts[version]?.at ?? ''
  const drafted = scala.filter(savedAt).sort((a, b) => savedAt(b).localeCompare(savedAt(a)))
  const preferred = scala.find((version) => version === preferredVersion(preferences))
  const last = scala.find((version) => lastPlace?.lesson === id && version === lastPlace.scala)
  if (last && (!preferred || drafted.includes(last))) return last
  return drafted[0] ?? preferred ?? scala[0]
}
