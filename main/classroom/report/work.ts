// What one learner did in a lesson.
import type { LessonWording } from '../../course/stored-work'
import { compareTimes } from '../../shared/progress/clock'
import { latestDrafts, standingOf } from '../../shared/progress/lessons'
import { exercisesIn, passedAt } from '../../shared/progress/exercises'
import type { Attempt, ExerciseProgress, LessonProgress } from '../../shared/progress/records'
import { scalaVersions } from '../../typechecker/snippet'
import { dayOf } from '../words'
import type { LessonStanding, LessonWork, ReportedLesson } from './report'

export const stuckMeans =
  'Stuck means not passed, after two or more failed submissions or all three hints.'

/** This is far longer than any real answer, and still fits in a spreadsheet's cell. */
const shownCharacters = 20_000

export function standingIn(work: LessonProgress | undefined): LessonStanding {
  if (!work) return 'not-started'
  const standing = standingOf(work)
  if (standing === 'started' && stuckExerciseIn(work)) return 'stuck'
  return standing === 'new' ? 'not-started' : standing
}

export function stuckExerciseIn(lesson: LessonProgress): ExerciseProgress | undefined {
  return exercisesIn(lesson).find(([, exercise]) => isStuckIn(exercise))?.[1]
}

export function isStuckIn(exercise: ExerciseProgress): boolean {
  return !passedAt(exercise) && (exercise.attempts.length >= 2 || exercise.hintsSeen >= 3)
}

export function lastActiveAt(lesson: LessonProgress): string {
  let latest = lesson.doneAt ?? ''
  for (const { at } of Object.values(lesson.predictions)) if (at > latest) latest = at
  for (const [, { attempts, drafts }] of exercisesIn(lesson))
    for (const { at } of [...attempts, ...Object.values(drafts)]) if (at > latest) latest = at
  return latest
}

export function describeWork(
  lesson: ReportedLesson,
  work: LessonProgress,
  wording: LessonWording,
): LessonWork {
  const { attempts, predictions, hintsSeen, doneAt } = work
  const submitted = attempts.findLast(({ passed }) => passed) ?? attempts.at(-1)
  const code: LessonWork['code'] = []
  if (submitted)
    code.push({
      kind: submitted.passed ? 'Passing answer' : 'Last submission',
      scala: submitted.scala,
      code: truncateCode(submitted.code),
      fault: submitted.passed ? undefined : faultOf(submitted, wording),
    })
  const [draft] = latestDrafts(work, scalaVersions)
  const isLater = draft && (!submitted || compareTimes(draft.at, submitted.at) > 0)
  if (isLater && draft.code.trim() !== submitted?.code.trim())
    code.push({ kind: 'Draft', scala: draft.scala, code: truncateCode(draft.code) })
  return {
    lesson,
    standing: standingIn(work),
    doneOn: dayOf(doneAt),
    submissions: attempts.length,
    hints: hintsSeen,
    wrongPredictions: Object.entries(predictions).flatMap(([id, made]) =>
      made.right ? [] : [wording.choice(id, made)],
    ),
    code,
  }
}

/** Code that does not compile fails every check, which says nothing about the others. */
export function faultOf(attempt: Attempt, wording: LessonWording): string {
  if (wording.failedToCompile(attempt)) return 'Does not compile'
  const failed = wording.failedChecks(attempt)
  return failed.length > 0 ? `Fails “${failed.join('”, “')}”` : 'Did not pass'
}

export function truncateCode(code: string): string {
  if (code.length <= shownCharacters) return code.trimEnd()
  return `${code.slice(0, shownCharacters)}\n// The report leaves out the remaining ${code.length - shownCharacters} characters.`
}
