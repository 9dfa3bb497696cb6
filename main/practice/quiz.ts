import { createHash } from 'node:crypto'
import type { Assignment } from '../shared/progress/records'
import { skillsOf } from '../shared/quiz'
import { Refusal } from '../shared/refusal'
import type { Cancellable } from '../typechecker/typechecker'
import { makeDrill } from '.'
import type { Compilers } from './compiler'
import type { Drill } from './drill'
import { drillSeries } from './series'

export interface QuizPlace {
  assignment: Pick<Assignment, 'id' | 'quiz' | 'scala'>
  /** A learner's id, or the number of a sheet of paper. */
  owner: string
  /** From 0. */
  question: number
}

/** The same place always gives the same drill. */
export async function quizDrill(
  compilers: Compilers,
  { assignment: { id, quiz, scala = '3' }, owner, question }: QuizPlace,
  options: Cancellable,
): Promise<Drill> {
  const skill = quiz && skillsOf(quiz)[question]
  if (quiz && skill) {
    const seed = createHash('sha256').update(`${id} ${owner} ${question}`).digest().readUInt32BE()
    const first = { skill, level: quiz.level, seed, scala }
    for await (const drill of drillSeries((key) => makeDrill(compilers, key, options), first, 1))
      return drill
  }
  throw new Refusal('not-found', 'The assignment has no such question.')
}
