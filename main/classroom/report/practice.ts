// What a learner's drills say: the level in each skill, and the result of a quiz.
import { levelInWords, masteryOf } from '../../shared/progress/mastery'
import { quizAnswers, quizScore } from '../../shared/quiz'
import { skillIds } from '../../shared/skills'
import type { AssignmentDraft } from '../assignment'
import type { ReportedLearner } from './report'
import type { MergedLearner } from './roster'

export function practiceOf(
  { practice }: MergedLearner,
  assignment?: AssignmentDraft,
): Pick<ReportedLearner, 'skills' | 'quiz'> {
  const skills = skillIds.flatMap((skill) => {
    const mastery = masteryOf(practice[skill] ?? [])
    const { answered, right, weakSpots } = mastery
    const weak = weakSpots.map(({ topic }) => topic)
    return answered > 0
      ? [{ skill, level: levelInWords(mastery), answered, right, weakSpots: weak }]
      : []
  })
  if (!assignment?.quiz || assignment.id === undefined) return { skills }
  const answers = quizAnswers(assignment.id, assignment.quiz, (skill) => practice[skill] ?? [])
  return { skills, quiz: quizScore(answers) }
}
