import { createEffect, createSignal, on, onCleanup, type Accessor } from 'solid-js'
import { useTutor } from '../app/tutor'
import { isDue } from './due'

/** How many predictions are due. They are counted again after a review, and when `place` changes. */
export function createDueCount(place: Accessor<unknown> = () => undefined): Accessor<number> {
  const { api, learner, report } = useTutor()
  const [due, setDue] = createSignal(0)
  createEffect(
    on([place, learner.reviewsAnswered], () => {
      let outdated = false
      onCleanup(() => (outdated = true))
      api
        .call('reviews', {})
        .then((reviews) => outdated || setDue(reviews.filter(isDue).length))
        .catch((error) => report('Your reviews could not be read.', error))
    }),
  )
  return due
}
