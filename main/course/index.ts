// Lessons: reading them, grading answers to them, and proving them against the compilers.
import path from 'node:path'
import { explainedTopics } from '../explain'
import type { ScalaVersion } from '../typechecker/snippet'
import type { Typechecker } from '../typechecker/typechecker'
import { Course } from './course'
import { assess, type Submission } from './grading/grade'
import { firstCause, withHelp } from './grading/help'
import type { Grade, WorkedSolution } from './page'
import { readCourseFolder } from './reading/chapter'

export { answerPrediction } from './choices'
export { missedPrediction } from './missed'
export { Course }
export { describeProblem, type Problem } from './problems'
export { verify, type Verified } from './verifying/verify'

/** Reads the folders that hold a course.yaml, as one course. Faults are in `problems()`. */
export function loadCourse(...folders: string[]): Course {
  return new Course(folders.map((folder) => readCourseFolder(path.resolve(folder))))
}

/** Rejects only for an unknown lesson, version or exercise. A compiler's fault is the grade's `reason`. */
export async function gradeAnswer(
  typechecker: Typechecker,
  course: Course,
  answer: Omit<Submission, 'cache'> & { lesson: string; scala?: ScalaVersion; exercise?: string },
): Promise<Grade> {
  const exercise = course.exercise(answer.lesson, answer.scala, answer.exercise)
  return withHelp(typechecker, await assess(typechecker, exercise, answer), answer)
}

/** If the lesson gives no reasons, it uses the starter's error, the last hints and the takeaway. */
export async function workedSolution(
  typechecker: Typechecker,
  course: Course,
  place: { lesson: string; scala?: ScalaVersion; exercise?: string; signal?: AbortSignal },
): Promise<WorkedSolution> {
  const { lesson, scala, exercise, signal } = place
  const { solution, reasons, hints, starter } = course.exercise(lesson, scala, exercise)
  if (reasons) return { code: solution.code, reasons: [reasons] }
  const request = { topics: explainedTopics, cache: true, signal }
  const error = firstCause(await typechecker.check(starter, request), starter.code, 'error')
  return {
    code: solution.code,
    reasons: [...hints.slice(-2), course.edition(lesson, scala).takeaway],
    starterFault: error?.plain && `Line ${error.line}: ${error.plain}`,
  }
}
