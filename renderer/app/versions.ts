import type {
  LessonSummary,
  Place,
  Preferences,
  Progress,
  ScalaVersion,
} from '../../main/api/types'

export const versionChoices: [Preferences['scala'], string][] = [
  ['lesson', 'As last chosen'],
  ['2.13', 'Scala 2.13'],
  ['3', 'Scala 3'],
]

export function preferredVersion({ scala }: Preferences = {}): ScalaVersion | undefined {
  return scala === 'lesson' ? undefined : scala
}

/** What to store when the learner sets the preferred version. It replaces their earlier choices. */
export function preferring(scala: Preferences['scala']): Preferences {
  return scala === 'lesson' ? { scala } : { scala, chosenVersions: {} }
}

/** What to store when the learner switches a lesson to a version. */
export function choosing({ lesson, scala }: Place, { chosenVersions }: Preferences): Preferences {
  const byLesson = { ...chosenVersions?.byLesson, [lesson]: scala }
  return { chosenVersions: { last: scala, byLesson } }
}

/**
 * The version that a lesson opens in. A choice made in that lesson comes first. A draft comes before
 * the preference, which would hide it.
 */
export function openingVersion(
  { id, scala }: LessonSummary,
  { lessons, lastPlace, preferences }: Progress,
): ScalaVersion | undefined {
  const offered = (wanted?: ScalaVersion): ScalaVersion | undefined =>
    scala.find((version) => version === wanted)
  const chosen = offered(preferences?.chosenVersions?.byLesson?.[id])
  if (chosen) return chosen
  const savedAt = (version: ScalaVersion): string => lessons[id]?.drafts[version]?.at ?? ''
  const drafted = scala.filter(savedAt).sort((a, b) => savedAt(b).localeCompare(savedAt(a)))
  const preferred = offered(preferredVersion(preferences) ?? preferences?.chosenVersions?.last)
  const last = lastPlace?.lesson === id ? offered(lastPlace.scala) : undefined
  if (last && (!preferred || drafted.includes(last))) return last
  return drafted[0] ?? preferred ?? scala[0]
}
