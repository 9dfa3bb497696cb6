import { createSignal, onMount, Show, untrack, type JSX } from 'solid-js'
import type { Output, Review } from '../../main/api/types'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Question } from '../lesson/Question'
import { Inline } from '../text/Inline'
import { timeUntil } from './due'

export function ReviewQuestion(props: {
  review: Review
  number: number
  of: number
  onNext(right: boolean): void
}): JSX.Element {
  const { lesson, scala, prediction, dueAt: dueBefore } = untrack(() => props.review)
  const { learner, lessons } = useTutor()
  const [result, setResult] = createSignal<Output<'review'> & { choice: string }>()
  const right = (): boolean => result()?.choice === result()?.answer

  async function choose(choice: string): Promise<void> {
    const checked = await learner.review({ lesson, scala, prediction: prediction.id, choice })
    setResult({ ...checked, choice })
  }

  function outcome(): string {
    const dueAt = result()?.dueAt
    const later = dueAt ? `It comes back ${timeUntil(dueAt)}.` : 'It will not come back.'
    if (!right()) return `That is not right. ${later}`
    const early = dueAt === dueBefore ? ' It was not due yet, so the wait stays the same.' : ''
    return `That is right.${early} ${later}`
  }

  let heading!: HTMLHeadingElement
  onMount(() => heading.focus())
  return (
    <>
      <div class="review-head">
        <h2 ref={heading} tabindex="-1">
          Question {props.number} of {props.of}
        </h2>
        <p class="muted">
          From{' '}
          <a href={href({ view: 'lesson', id: lesson, scala })}>
            <Inline text={lessons.get(lesson)?.title ?? lesson} />
          </a>
        </p>
      </div>
      <Question
        prediction={prediction}
        chosen={result()?.choice}
        answer={result()?.answer}
        outcome={outcome()}
        onChoose={choose}
      />
      <Show when={result()}>
        <button class="button primary" onClick={() => props.onNext(right())}>
          {props.number < props.of ? 'Next question' : 'Finish'}
          <Icon name="forward" />
        </button>
      </Show>
    </>
  )
}
