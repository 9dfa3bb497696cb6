// A quiz is a series of drills. All learners get the same skills, but different drills.
import type { DrillAnswer, Quiz } from './progress/records'
import type { SkillId } from './skills'

export const mostQuizQuestions = 40
export const mostQuizSheets = 100

/** Returns the skill of each question. The quiz's skills repeat in order. */
export function skillsOf({ skills, questions }: Quiz): SkillId[] {
  return Array.from({ length: questions }, () => skills)
    .flat()
    .slice(0, questions)
}

/** The first answer to each question, or undefined. One to a question that has changed does not count. */
export function quizAnswers(
  assignment: string,
  quiz: Quiz,
  answersTo: (skill: SkillId) => DrillAnswer[],
): (DrillAnswer | undefined)[] {
  return skillsOf(quiz).map((skill, question) =>
    answersTo(skill).find(
      (one) =>
        one.level === quiz.level &&
        one.quiz?.assignment === assignment &&
        one.quiz.question === question,
    ),
  )
}

export type QuizScore = Record<'right' | 'answered' | 'of', number>

export function quizScore(answers: (DrillAnswer | undefined)[]): QuizScore {
  const right = answers.filter((one) => one?.right).length
  return { right, answered: answers.filter(Boolean).length, of: answers.length }
}

export function quizInWords({ right, answered, of }: QuizScore): string {
  if (answered === 0) return 'Not begun'
  return `${right} of ${answered} right${answered < of ? `, ${of - answered} left` : ''}`
}
