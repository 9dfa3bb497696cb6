import { createEffect, createMemo, createSignal, on, type Accessor } from 'solid-js'
import type { Review } from '../../main/api/types'
import { abortOnCleanup } from '../app/lifetime'
import { useTutor } from '../app/tutor'
import { createClock, dueAmong } from './due'

/** How many predictions are due. They are read again after an answer, and when `place` changes. */
export function createDueCount(place: Accessor<unknown> = () => undefined): Accessor<number> {
  const { api, learner, report } = useTutor()
  const [waiting, setWaiting] = createSignal<Review[]>([])
  const now = createClock()
  const due = createMemo(() => dueAmong(waiting(), now()).length)
  createEffect(
    on([place, learner.reviewChanges], () => {
      const signal = abortOnCleanup()
      api
        .call('reviews', {})
        .then((reviews) => signal.aborted || setWaiting(reviews))
        .catch((error) => report('Your reviews could not be read.', error))
    }),
  )
  return due
}
