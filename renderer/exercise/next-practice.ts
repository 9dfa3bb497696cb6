import type { LessonSummary } from '../../main/api/types'
import { skills, type Skill } from '../../main/shared/skills'

/** Where a lesson's idea can be tried again. At least one of the two is set. */
export interface Practice {
  lesson: LessonSummary
  exercise?: string
  skill?: Skill
}

/** What the lesson itself offers, or else the nearest lesson that it builds on. */
export function practiceFor(
  id: string,
  lessons: ReadonlyMap<string, LessonSummary>,
  isOpen: (lesson: string, exercise: string) => boolean,
): Practice | undefined {
  // A set also visits what is added on the way, so the nearest lessons come first.
  const reached = new Set([id])
  for (const each of reached) {
    const lesson = lessons.get(each)
    if (!lesson) continue
    const further = lesson.project ? [] : (lesson.furtherExercises ?? [])
    const exercise = further.find((one) => isOpen(each, one))
    const skill = skills.find(({ lessons }) => lessons.includes(each))
    if (exercise ?? skill) return { lesson, exercise, skill }
    for (const earlier of lesson.buildsOn) reached.add(earlier)
  }
  return undefined
}
