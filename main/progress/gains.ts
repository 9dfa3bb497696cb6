import { exercisesIn } from '../shared/progress/exercises'
import type { ExerciseProgress, LessonProgress, Progress } from '../shared/progress/records'

/** One kind of work that an import brought. */
export interface Gain {
  kind: keyof typeof kinds
  count: number
  /** In words: "Lessons done". */
  label: string
}

const inLessons =
  (items: (lesson: LessonProgress) => unknown[]) =>
  ({ lessons }: Progress): unknown[] =>
    Object.entries(lessons).flatMap(([id, lesson]) => items(lesson).map((item) => [id, item]))

const inExercises = (
  items: (exercise: ExerciseProgress) => unknown[],
): ((progress: Progress) => unknown[]) =>
  inLessons((lesson) =>
    exercisesIn(lesson).flatMap(([id, work]) => items(work).map((item) => [id, item])),
  )

/** Each lists what a profile holds of its kind. */
const kinds = {
  done: { label: 'Lessons done', items: inLessons(({ doneAt }) => (doneAt ? [true] : [])) },
  drafts: {
    label: 'Drafts of answers',
    items: inExercises(({ drafts }) =>
      Object.entries(drafts).map(([scala, { code }]) => [scala, code]),
    ),
  },
  otherDrafts: {
    label: 'Older drafts, kept under “Earlier versions” in their exercises',
    items: inExercises(({ otherDrafts = [] }) =>
      otherDrafts.map(({ scala, code }) => [scala, code]),
    ),
  },
  attempts: {
    label: 'Submissions',
    items: inExercises(({ attempts }) => attempts.map(({ at, code }) => [at, code])),
  },
  predictions: {
    label: 'Predictions and reviews',
    items: inLessons(({ predictions }) =>
      Object.entries(predictions).flatMap(([id, { at, reviews = [] }]) =>
        [{ at }, ...reviews].map((answer) => [id, answer.at]),
      ),
    ),
  },
  snippets: {
    label: 'Playground snippets',
    items: ({ snippets = {} }: Progress) =>
      Object.entries(snippets).map(([id, { code }]) => [id, code]),
  },
  assignments: {
    label: 'Assignments',
    items: ({ assignments = {} }: Progress) =>
      Object.entries(assignments).flatMap(([id, { removed, savedAt }]) =>
        removed ? [] : [[id, savedAt]],
      ),
  },
  drills: {
    label: 'Answers to drills',
    items: ({ practice = {} }: Progress) =>
      Object.entries(practice).flatMap(([skill, answers]) =>
        answers.map(({ at, seed, level, right }) => [skill, at, seed, level, right]),
      ),
  },
}

export function gainsBetween(before: Progress, after: Progress): Gain[] {
  return Object.entries(kinds).flatMap(([kind, { label, items }]) => {
    const known = new Set(items(before).map((item) => JSON.stringify(item)))
    const count = items(after).filter((item) => !known.has(JSON.stringify(item))).length
    return count > 0 ? [{ kind: kind as Gain['kind'], count, label }] : []
  })
}
