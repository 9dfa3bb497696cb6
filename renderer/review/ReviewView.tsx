import { createResource, createSignal, Match, Show, Switch, untrack, type JSX } from 'solid-js'
import type { Review } from '../../main/api/types'
import { Failure } from '../app/Failure'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { count } from '../../main/shared/words'
import { createClock, dueAmong, roundSize, timeUntil } from './due'
import { ReviewQuestion } from './ReviewQuestion'
import './review.css'

export function ReviewView(): JSX.Element {
  const { api } = useTutor()
  const [results, setResults] = createSignal<boolean[]>()
  const [reviews, { refetch }] = createResource(() => api.call('reviews', {}))
  function finish(rights: boolean[]): void {
    setResults(rights)
    void refetch()
  }
  return (
    <Switch>
      <Match when={reviews.error as unknown}>
        {(error) => (
          <Failure
            title="The review could not be opened"
            reason={messageOf(error())}
            onRetry={() => void refetch()}
          />
        )}
      </Match>
      <Match when={reviews.latest} keyed>
        {(waiting) => <Round waiting={waiting} results={results()} onFinish={finish} />}
      </Match>
    </Switch>
  )
}

/**
 * Starts with the due questions at once. If a round has just ended, it first shows the `results`.
 */
function Round(props: {
  waiting: Review[]
  results?: boolean[]
  onFinish(rights: boolean[]): void
}): JSX.Element {
  const { waiting, results } = untrack(() => ({ ...props }))
  const now = createClock()
  const due = (): Review[] => dueAmong(waiting, now())
  const nextRound = (): Review[] => (due().length > 0 ? due() : waiting).slice(0, roundSize)
  const [round, setRound] = createSignal(
    untrack(() => (due().length > 0 && !results ? nextRound() : [])),
  )
  const started = (): boolean => round().length > 0
  const [rights, setRights] = createSignal<boolean[]>([])

  function advance(right: boolean): void {
    const all = [...rights(), right]
    if (all.length < round().length) setRights(all)
    else props.onFinish(all)
  }

  return (
    <div class="page review">
      <header>
        <PageTitle text={results && !started() ? 'Review done' : 'Review'} />
        <Show when={!started()}>
          <p class="lead">
            {results
              ? `You got ${results.filter(Boolean).length} of ${results.length} right.`
              : 'A prediction that you got wrong comes back, after a longer time each time, until you have got it right on three days that span a week.'}
          </p>
        </Show>
      </header>
      <Show
        when={round()[rights().length]}
        keyed
        fallback={
          <div class="review-rest">
            <p>{outlook(waiting, now())}</p>
            <Show when={waiting.length > 0 && due().length === 0}>
              <p class="muted">
                You may practise early, but a right answer does not make the wait longer until the
                prediction is due. A wrong answer always counts.
              </p>
            </Show>
            <div>
              <Show when={waiting.length > 0}>
                <button
                  class="button"
                  classList={{ primary: due().length > 0 }}
                  onClick={() => setRound(nextRound())}
                >
                  {due().length > 0
                    ? `Review ${count(nextRound().length, 'prediction')}`
                    : 'Practise early'}
                </button>
              </Show>
              <a href={href({ view: 'home' })}>Back to the course</a>
            </div>
          </div>
        }
      >
        {(review) => (
          <ReviewQuestion
            review={review}
            number={round().indexOf(review) + 1}
            of={round().length}
            onNext={advance}
          />
        )}
      </Show>
    </div>
  )
}

function outlook(waiting: Review[], now: number): string {
  const due = dueAmong(waiting, now)
  const [first] = waiting
  if (!first) return 'There is nothing to review.'
  if (due.length > 0) return `Due now: ${count(due.length, 'prediction')}.`
  return `Nothing is due now. The next prediction comes back ${timeUntil(first.dueAt, now)}.`
}
