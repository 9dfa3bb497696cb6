// What a learner's progress says about the exercises of one lesson.
import { firstExercise } from '../exercises'
import type { ScalaVersion } from '../snippet'
import type { ExerciseProgress, LessonProgress } from './records'

export function exerciseProgress(lesson: LessonProgress, id = firstExercise): ExerciseProgress {
  if (id === firstExercise) return lesson
  // Reading the key even when it is absent makes a reactive view update once it is added.
  const stored = lesson.exercises?.[id]
  if (stored && Object.hasOwn(lesson.exercises ?? {}, id)) return stored
  return { drafts: {}, hintsSeen: 0, attempts: [] }
}

/** The first exercise, and each other that has a record, with their ids. */
export function exercisesIn(lesson: LessonProgress): [string, ExerciseProgress][] {
  return [[firstExercise, lesson], ...Object.entries(lesson.exercises ?? {})]
}

export function isBegun({
  drafts,
  attempts,
  hintsSeen,
  solutionSeenAt,
}: ExerciseProgress): boolean {
  return Object.keys(drafts).length + attempts.length + hintsSeen > 0 || !!solutionSeenAt
}

/** The first step of a project has no `doneAt` of its own, but its last pass is always kept. */
export function passedAt({ doneAt, attempts }: ExerciseProgress): string | undefined {
  return doneAt ?? attempts.find(({ passed }) => passed)?.at
}

export function lastPassingCode(work: ExerciseProgress, on: ScalaVersion): string | undefined {
  return work.attempts.findLast(({ passed, scala }) => passed && scala === on)?.code
}

/** When the last step of a project was passed, if all are. */
export function projectDoneAt(lesson: LessonProgress): string | undefined {
  if (!lesson.steps) return undefined
  const times = [firstExercise, ...lesson.steps].map((id) => passedAt(exerciseProgress(lesson, id)))
  return times.includes(undefined) ? undefined : times.sort().at(-1)
}
