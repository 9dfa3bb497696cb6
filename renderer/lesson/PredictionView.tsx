import { createEffect, createMemo, createSignal, on, untrack, type JSX } from 'solid-js'
import type { LessonPage, Prediction, PredictionRecord } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Question } from './Question'

/** A prediction in its lesson, where the first choice stands. */
export function PredictionView(props: { prediction: Prediction; page: LessonPage }): JSX.Element {
  const { prediction, page } = untrack(() => ({ ...props }))
  const { learner, report } = useTutor()
  const record = (): PredictionRecord | undefined =>
    learner.progressIn(page.id).predictions[prediction.id]
  const [judged, setJudged] = createSignal<{ answer: string; chosen?: string }>()
  const answer = (): string | undefined => judged()?.answer
  /** The record holds the choice's text as it was then. The lesson may have been reworded since. */
  const chosen = (): string | undefined => judged()?.chosen ?? record()?.choice

  let asking = false

  async function commit(choice: string): Promise<void> {
    const place = { lesson: page.id, scala: page.version }
    asking = true
    try {
      setJudged(await learner.predict({ ...place, prediction: prediction.id, choice }))
    } finally {
      asking = false
    }
  }

  // Committing again changes nothing, and tells the answer for this version. A choice that was made
  // just before a switch of version is recorded only after this view has opened.
  const recorded = createMemo(() => record()?.choice)
  createEffect(
    on(recorded, (choice) => {
      if (choice === undefined || asking) return
      commit(choice).catch((error) => report('The prediction could not be checked.', error))
    }),
  )

  /** The choice was judged where the question had other choices, or another answer. */
  function judgedElsewhere(): boolean {
    return judged()?.chosen === undefined || record()?.right !== (chosen() === answer())
  }

  function outcome(): string {
    const { right, reviews, scala } = record() ?? {}
    if (judgedElsewhere()) {
      const version = scala && scala !== page.version ? `Scala ${scala}` : 'another version'
      const verdict = right ? 'Your prediction was right' : 'Your prediction was wrong'
      const change = judged()?.chosen === undefined ? 'choices differ' : 'answer differs'
      return `${verdict} for ${version}. Here the ${change}.`
    }
    if (right) return 'Your prediction was right.'
    return `Your prediction was wrong.${reviews ? '' : ' It will come back in a review.'}`
  }

  return (
    <Question
      prediction={prediction}
      lesson={page.id}
      chosen={chosen()}
      judgedElsewhere={judgedElsewhere()}
      answer={answer()}
      outcome={outcome()}
      onChoose={commit}
    />
  )
}
