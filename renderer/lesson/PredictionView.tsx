import { createSignal, onMount, untrack, type JSX } from 'solid-js'
import type { LessonPage, Prediction, PredictionRecord } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Question } from './Question'

/** A prediction in its lesson, where the first choice stands. */
export function PredictionView(props: { prediction: Prediction; page: LessonPage }): JSX.Element {
  const { prediction, page } = untrack(() => ({ ...props }))
  const { learner, report } = useTutor()
  const record = (): PredictionRecord | undefined =>
    learner.progressIn(page.id).predictions[prediction.id]
  const [answer, setAnswer] = createSignal<string>()

  async function commit(choice: string): Promise<void> {
    const place = { lesson: page.id, scala: page.version }
    setAnswer(await learner.predict({ ...place, prediction: prediction.id, choice }))
  }

  // Committing again changes nothing, and tells the answer for this version.
  onMount(() => {
    const earlier = record()?.choice
    if (earlier === undefined) return
    commit(prediction.choices.includes(earlier) ? earlier : (prediction.choices[0] ?? '')).catch(
      (error) => report('The prediction could not be checked.', error),
    )
  })

  function outcome(): string {
    const { choice = '', right, reviews } = record() ?? {}
    if (!prediction.choices.includes(choice) || right !== (choice === answer()))
      return 'You made your prediction for another version.'
    if (right) return 'You predicted it.'
    return `Not what you predicted.${reviews ? '' : ' It will come back in a review.'}`
  }

  return (
    <Question
      prediction={prediction}
      lesson={page.id}
      chosen={record()?.choice}
      answer={answer()}
      outcome={outcome()}
      onChoose={commit}
    />
  )
}
