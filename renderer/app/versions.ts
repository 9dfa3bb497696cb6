import type {
  LessonSummary,
  Place,
  Preferences,
  Progress,
  ScalaVersion,
} from '../../main/api/types'
import { latestDrafts, lessonProgress } from '../../main/shared/progress/lessons'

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
  progress: Progress,
): ScalaVersion | undefined {
  const { lastPlace, preferences } = progress
  const offered = (wanted?: ScalaVersion): ScalaVersion | undefined =>
    scala.find((version) => version === wanted)
  const chosen = offered(preferences?.chosenVersions?.byLesson?.[id])
  if (chosen) return chosen
  const drafted = latestDrafts(lessonProgress(progress, id), scala).map((draft) => draft.scala)
  const preferred = offered(preferredVersion(preferences) ?? preferences?.chosenVersions?.last)
  const last = lastPlace?.lesson === id ? offered(lastPlace.scala) : undefined
  if (last && (!preferred || drafted.includes(last))) return last
  return drafted[0] ?? preferred ?? scala[0]
}
