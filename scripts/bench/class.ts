// A made-up class that has worked through the course, with the lessons' own wrong answers.
import { writeFileSync } from 'node:fs'
import path from 'node:path'
import type { Course } from '../../main/course'
import { rightChoice } from '../../main/course/choices'
import { builtInChecks, checkNames } from '../../main/course/grading/shortcuts'
import type { Edition, ExerciseSpec } from '../../main/course/lesson'
import { exportFileName, writeExport } from '../../main/progress/export'
import type { Attempt, LessonProgress } from '../../main/shared/progress/records'

/** From 0 to below the given number. */
type Dice = (sides: number) => number

/** Writes one export for each learner, the same on every run. Returns their bytes in all. */
export function writeClass(course: Course, folder: string, size: number): number {
  let seed = 1
  const dice: Dice = (sides) => (seed = (seed * 48271) % 2147483647) % sides
  let bytes = 0
  for (let number = 1; number <= size; number++) {
    const learner = { id: `${number}-made-up`, name: `Learner ${number}` }
    const lessons = Object.fromEntries(
      course.entries.map(({ id }) => [id, workIn(course.edition(id), course.exercise(id), dice)]),
    )
    const text = writeExport({ learner, exportedAt: timeFrom(dice), progress: { lessons } })
    writeFileSync(path.join(folder, exportFileName(learner)), text)
    bytes += Buffer.byteLength(text)
  }
  return bytes
}

/** Up to four failures, and nine times in ten a pass. */
function workIn({ scala, samples }: Edition, exercise: ExerciseSpec, dice: Dice): LessonProgress {
  const names = checkNames(exercise)
  const attempts = Array.from({ length: dice(5) }, (): Attempt => {
    const { code = '', symptoms } = exercise.wrong[dice(exercise.wrong.length)] ?? {}
    const missed = names.filter((name) => symptoms?.misses.some((part) => name.includes(part)))
    const failed = symptoms?.fails.length
      ? names
      : missed.length
        ? missed
        : [builtInChecks.shortcuts]
    return { scala, code, passed: false, failed, at: timeFrom(dice) }
  })
  const doneAt = dice(10) > 0 ? timeFrom(dice) : undefined
  if (doneAt)
    attempts.push({ scala, code: exercise.solution.code, passed: true, failed: [], at: doneAt })
  const predictions = samples.flatMap(({ block, outcomes }) => {
    const outcome = outcomes.get(block.snippet.scala)
    if (block.kind !== 'prediction' || !outcome) return []
    const choice = block.choices[dice(block.choices.length)] ?? ''
    const right = choice === rightChoice(block, outcome)
    return [[block.id, { choice, right, scala, at: timeFrom(dice) }] as const]
  })
  const draft = { code: attempts.at(-1)?.code ?? exercise.starter.code, at: timeFrom(dice) }
  return {
    drafts: { [scala]: draft },
    predictions: Object.fromEntries(predictions),
    hintsSeen: dice(4),
    attempts,
    doneAt,
  }
}

function timeFrom(dice: Dice): string {
  return new Date(Date.UTC(2026, 0, 1) + dice(2_000_000_000)).toISOString()
}
