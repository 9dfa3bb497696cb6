import { createResource, createSignal, Match, Show, Switch, untrack, type JSX } from 'solid-js'
import type { Review } from '../../main/api/types'
import { Failure } from '../app/Failure'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { count } from '../text/count'
import { isDue, roundSize, timeUntil } from './due'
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
        {(waiting) => <Sitting waiting={waiting} results={results()} onFinish={finish} />}
      </Match>
    </Switch>
  )
}

/** What is due starts at once, unless a round has just ended: those are its `results`. */
function Sitting(props: {
  waiting: Review[]
  results?: boolean[]
  onFinish(rights: boolean[]): void
}): JSX.Element {
  const { waiting, results } = untrack(() => ({ ...props }))
  const due = waiting.filter(isDue)
  const round = (due.length > 0 ? due : waiting).slice(0, roundSize)
  const [started, setStarted] = createSignal(due.length > 0 && !results)
  const [rights, setRights] = createSignal<boolean[]>([])

  function advance(right: boolean): void {
    const all = [...rights(), right]
    if (all.length < round.length) setRights(all)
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
              : 'A prediction that you missed comes back, at growing intervals, until you have it right three times in a row.'}
          </p>
        </Show>
      </header>
      <Show
        when={started() && round[rights().length]}
        keyed
        fallback={
          <div class="review-rest">
            <p>{outlook(waiting, due)}</p>
            <div>
              <Show when={round.length > 0}>
                <button
                  class="button"
                  classList={{ primary: due.length > 0 }}
                  onClick={() => setStarted(true)}
                >
                  {due.length > 0 ? `Review ${round.length} more` : 'Practise ahead of time'}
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
            number={round.indexOf(review) + 1}
            of={round.length}
            onNext={advance}
          />
        )}
      </Show>
    </div>
  )
}

function outlook(waiting: Review[], due: Review[]): string {
  const [first] = waiting
  if (!first) return 'There is nothing to review.'
  if (due.length > 0) return `Still due: ${count(due.length, 'prediction')}.`
  return `Nothing is due now. The next prediction comes back ${timeUntil(first.dueAt)}.`
}
