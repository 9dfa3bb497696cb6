import { createSignal, onMount, Show, type JSX } from 'solid-js'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { OnwardCard } from '../course/OnwardCard'
import { count } from '../text/count'
import { isDue } from './due'

/** The way to the review. It shows only while something is due. */
export function DueReviews(): JSX.Element {
  const { api, report } = useTutor()
  const [due, setDue] = createSignal(0)
  onMount(() => {
    api
      .call('reviews', {})
      .then((reviews) => setDue(reviews.filter(isDue).length))
      .catch((error) => report('Your reviews could not be read.', error))
  })
  return (
    <Show when={due() > 0}>
      <OnwardCard
        quiet
        href={href({ view: 'review' })}
        eyebrow="Review"
        title={`Have another go at ${count(due(), 'prediction')} that you missed`}
      />
    </Show>
  )
}
