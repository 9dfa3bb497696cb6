import { createSignal, type Accessor } from 'solid-js'
import type { ExercisePlace, Grade, Snippet } from '../../main/api/types'
import { isSameJson } from '../app/json'
import type { Learner } from '../app/learner'
import { messageOf } from '../app/tutor'

export interface Grader {
  grading: Accessor<boolean>
  /** The grade of the last submission. */
  grade: Accessor<Grade | undefined>
  /** The answer has changed since it was graded. */
  stale: Accessor<boolean>
  submit(): Promise<void>
}

export function createGrader(
  learner: Learner,
  place: ExercisePlace,
  snippet: Accessor<Snippet>,
): Grader {
  const [grading, setGrading] = createSignal(false)
  const [graded, setGraded] = createSignal<{ answer: Snippet; grade: Grade }>()

  async function submit(): Promise<void> {
    if (grading()) return
    const answer = snippet()
    setGrading(true)
    try {
      const result = await learner.submit({ ...place, code: answer.code, options: answer.options })
      setGraded({ answer, grade: result.grade })
    } catch (error) {
      setGraded({ answer, grade: { passed: false, checks: [], reason: messageOf(error) } })
    }
    setGrading(false)
  }

  return {
    grading,
    grade: () => graded()?.grade,
    stale: () => !isSameJson(graded()?.answer ?? snippet(), snippet()),
    submit,
  }
}
