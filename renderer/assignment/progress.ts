import type { Assignment, LessonSummary } from '../../main/api/types'
import type { Tutor } from '../app/tutor'
import { dayInWords } from './assignments'

export interface AssignmentProgress {
  /** Those that this app has, in working order. */
  lessons: LessonSummary[]
  missing: Assignment['lessons']
  /** Those of `lessons` that are not done. */
  left: LessonSummary[]
  /** Such as "Due Tue, 31 Mar 2026". */
  deadline?: string
}

export function progressOf(tutor: Tutor, assignment: Assignment): AssignmentProgress {
  const lessons = assignment.lessons.flatMap(({ id }) => tutor.lessons.get(id) ?? [])
  const { due } = assignment
  const isPast = new Date(`${due}T23:59:59`) < new Date()
  return {
    lessons,
    missing: assignment.lessons.filter(({ id }) => !tutor.lessons.has(id)),
    left: lessons.filter(({ id }) => tutor.learner.standing(id) !== 'done'),
    deadline: due && `${isPast ? 'Was due' : 'Due'} ${dayInWords(due)}`,
  }
}
