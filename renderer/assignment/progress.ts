import type { Assignment, LessonSummary } from '../../main/api/types'
import { quizAnswers, quizScore, type QuizScore } from '../../main/shared/quiz'
import type { Learner } from '../app/learner'
import type { Tutor } from '../app/tutor'
import { dayInWords } from './assignments'

export interface AssignmentProgress {
  /** Those that this app has, in working order. */
  lessons: LessonSummary[]
  missing: Assignment['lessons']
  /** Those of `lessons` that are not done. */
  left: LessonSummary[]
  quiz?: QuizScore
  /** Such as "Due Tue, 31 Mar 2026". */
  deadline?: string
}

export function progressOf(tutor: Tutor, assignment: Assignment): AssignmentProgress {
  const lessons = assignment.lessons.flatMap(({ id }) => tutor.lessons.get(id) ?? [])
  const { id, due, quiz } = assignment
  const isPast = new Date(`${due}T23:59:59`) < new Date()
  return {
    lessons,
    missing: assignment.lessons.filter(({ id }) => !tutor.lessons.has(id)),
    left: lessons.filter(({ id }) => tutor.learner.standing(id) !== 'done'),
    quiz: quiz && quizScore(quizAnswers(id, quiz, tutor.learner.drillAnswers)),
    deadline: due && `${isPast ? 'Was due' : 'Due'} ${dayInWords(due)}`,
  }
}

/** The assignment that sets this lesson's version. Once the lesson is done, the learner may choose. */
export function assignmentFixing(
  { id, scala: versions }: LessonSummary,
  learner: Learner,
): Assignment | undefined {
  if (learner.standing(id) === 'done') return undefined
  return learner.assignments
    .all()
    .find(
      ({ scala, lessons }) =>
        scala && versions.includes(scala) && lessons.some((one) => one.id === id),
    )
}
