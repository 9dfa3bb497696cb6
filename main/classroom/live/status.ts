// The small file in which a learner's app reports its current state to the teacher's board.
import * as z from 'zod'
import { checkShape, parseKindOfJson } from '../../files/json'
import { longestHelpNote, maxNameLength } from '../../shared/limits'
import { exerciseProgress } from '../../shared/progress/exercises'
import { lessonProgress } from '../../shared/progress/lessons'
import type { Progress } from '../../shared/progress/records'
import { scalaVersions } from '../../typechecker/snippet'
import { isStuckIn, truncateCode } from '../report/work'
import type { OpenExercise } from './types'

const heading = { kind: 'typetutor-class-status', format: 1 }

export const statusEnding = 'status.age'
export const workEnding = 'work.age'
export const maxStatusBytes = 2_000_000

export const openExercise: z.ZodType<OpenExercise> = z.object({
  lesson: z.string(),
  scala: z.enum(scalaVersions),
  exercise: z.string().optional(),
  code: z.string(),
  error: z
    .object({
      line: z.int(),
      message: z.string(),
      cause: z.string().optional(),
      plain: z.string().optional(),
    })
    .optional(),
})

export const helpRequest = z.object({
  id: z.uuid(),
  note: z.string().max(longestHelpNote).optional(),
})

const statusFields = z.object({
  learner: z.object({ id: z.string().max(100), name: z.string().max(maxNameLength) }),
  /** `left`: the learner has left the class. Their work stays. */
  presence: z.enum(['here', 'closed', 'left']),
  lesson: z.string().optional(),
  done: z.array(z.string()),
  isStuck: z.boolean(),
  exercise: openExercise.optional(),
  help: helpRequest.optional(),
  /** The id of the first choice, by `LESSON/PREDICTION`. */
  predictions: z.record(z.string(), z.string()),
})
export type Status = z.infer<typeof statusFields>

export function statusOf(
  progress: Progress,
  { exercise, ...known }: Pick<Status, 'learner' | 'presence' | 'exercise' | 'help'>,
): Status {
  const lessons = Object.entries(progress.lessons)
  const lesson = exercise?.lesson ?? progress.lastPlace?.lesson
  const work = exerciseProgress(lessonProgress(progress, lesson ?? ''), exercise?.exercise)
  return {
    ...known,
    lesson,
    done: lessons.filter(([, { doneAt }]) => doneAt).map(([id]) => id),
    isStuck: isStuckIn(work),
    exercise: exercise && {
      ...exercise,
      code: truncateCode(exercise.code),
      error: exercise.error && { ...exercise.error, message: truncateCode(exercise.error.message) },
    },
    predictions: Object.fromEntries(
      lessons.flatMap(([id, { predictions }]) =>
        Object.entries(predictions).map(([name, { choice, choiceId = choice }]) => [
          `${id}/${name}`,
          choiceId,
        ]),
      ),
    ),
  }
}

export function printStatus(status: Status): string {
  return JSON.stringify({ ...heading, ...status })
}

export function parseStatus(text: string): Status {
  return checkShape(statusFields, parseKindOfJson(text, heading, 'a learner’s status'))
}
