// What a learner's progress says about one lesson.
import type { ScalaVersion } from '../snippet'
import { compareTimes } from './clock'
import { exercisesIn, isBegun } from './exercises'
import type { Attempt, ExerciseProgress, LessonProgress, OtherDraft, Progress } from './records'

export type Standing = 'new' | 'started' | 'done'

/** A draft that was displaced, or a submission. Only a submission has `passed`. */
export type EarlierVersion = OtherDraft & Partial<Pick<Attempt, 'passed'>>

export function lessonProgress({ lessons }: Progress, id: string): LessonProgress {
  // Reading the key even when it is absent makes a reactive view update once it is added.
  const stored = lessons[id]
  if (stored && Object.hasOwn(lessons, id)) return stored
  return { drafts: {}, predictions: {}, hintsSeen: 0, attempts: [] }
}

export function standingOf(lesson: LessonProgress): Standing {
  if (lesson.doneAt) return 'done'
  const hasPredicted = Object.keys(lesson.predictions).length > 0
  return hasPredicted || exercisesIn(lesson).some(([, work]) => isBegun(work)) ? 'started' : 'new'
}

/** The drafts for these versions, the latest first. */
export function latestDrafts(
  { drafts }: ExerciseProgress,
  versions: readonly ScalaVersion[],
): OtherDraft[] {
  return versions
    .flatMap((scala) => {
      const draft = drafts[scala]
      return draft ? [{ ...draft, scala }] : []
    })
    .sort((a, b) => compareTimes(b.at, a.at))
}

/** The latest first, and each answer once. A draft that was also submitted is listed as that. */
export function earlierVersions({
  otherDrafts = [],
  attempts,
}: ExerciseProgress): EarlierVersion[] {
  const submitted = new Set(attempts.map(textKey))
  const drafts = otherDrafts.filter((draft) => !submitted.has(textKey(draft)))
  const versions: EarlierVersion[] = [...drafts, ...attempts]
  const distinct = new Map(versions.map((version) => [answerKey(version), version]))
  return [...distinct.values()].reverse().sort((a, b) => compareTimes(b.at, a.at))
}

/** Equal for two submissions of one answer. Its compiler options may change whether it passes. */
export function answerKey(version: EarlierVersion): string {
  return `${version.passed} ${textKey(version)}`
}

function textKey({ scala, code }: OtherDraft): string {
  return `${scala} ${code.trim()}`
}
