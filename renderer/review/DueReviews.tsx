import { Show, type JSX } from 'solid-js'
import { href } from '../app/route'
import { OnwardCard } from '../course/OnwardCard'
import { count } from '../../main/shared/words'
import { createDueCount } from './createDueCount'

/** Links to the review. It shows only while something is due. */
export function DueReviews(): JSX.Element {
  const due = createDueCount()
  return (
    <Show when={due() > 0}>
      <OnwardCard
        quiet
        href={href({ view: 'review' })}
        eyebrow="Review"
        title={`Repeat ${count(due(), 'prediction')} that you got wrong`}
      />
    </Show>
  )
}
