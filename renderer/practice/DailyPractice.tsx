import { createEffect, createSignal, onMount, Show, type JSX } from 'solid-js'
import { skillOf } from '../../main/shared/skills'
import { createEntrySignal, currentEntry } from '../app/history-entry'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { Problem } from '../controls/Problem'
import { ReviewQuestion } from '../review/ReviewQuestion'
import { startDailyRound, type DailyRound } from './dailyRound'
import type { Turn } from './turn'
import { TurnView } from './TurnView'
import '../review/review.css'

/** Back from the playground or a lesson returns to the same question. */
const [round, setRound] = createEntrySignal<DailyRound | undefined>(undefined)

export function DailyPractice(): JSX.Element {
  const tutor = useTutor()
  const [failure, setFailure] = createSignal<string>()

  function start(): void {
    const entry = currentEntry()
    setFailure(undefined)
    startDailyRound(tutor).then(
      (started) => entry === currentEntry() && setRound(started),
      (error) => setFailure(`The practice could not be started. ${messageOf(error)}`),
    )
  }
  createEffect(() => round() || start())

  return (
    <div class="page practice drilling review">
      <header class="practice-head">
        <PageTitle text="Today’s practice" />
        <a href={href({ view: 'practice' })}>All skills</a>
      </header>
      <Problem text={failure()} />
      <Show when={round()} keyed>
        {(shown) => <Round round={shown} onAgain={start} />}
      </Show>
    </div>
  )
}

function Round(props: { round: DailyRound; onAgain(): void }): JSX.Element {
  const resultOf = ({ drill, chosen }: Turn): boolean | undefined =>
    chosen() === undefined ? undefined : chosen() === drill()?.answer
  return (
    <Show when={props.round.current()} keyed fallback={<End {...props} />}>
      {({ number, turn, review }) => (
        <>
          {review && (
            <ReviewQuestion
              review={review}
              number={number}
              of={props.round.length}
              onNext={props.round.advance}
            />
          )}
          {turn && (
            <>
              <p class="practice-standing">
                <b>
                  Question {number} of {props.round.length}
                </b>
                <span class="muted">
                  {skillOf(turn.wanted.skill).name}, Scala {turn.wanted.scala}
                </span>
              </p>
              <TurnView
                turn={turn}
                next={number < props.round.length ? 'Next question' : 'Finish'}
                onNext={() => props.round.advance(resultOf(turn))}
              />
            </>
          )}
        </>
      )}
    </Show>
  )
}

function End(props: { round: DailyRound; onAgain(): void }): JSX.Element {
  const answers = (): boolean[] => props.round.results().filter((right) => right !== undefined)
  let heading!: HTMLHeadingElement
  onMount(() => heading.focus())
  return (
    <div class="review-rest">
      <h2 ref={heading} tabindex="-1">
        {props.round.length > 0
          ? `You got ${answers().filter(Boolean).length} of ${answers().length} right.`
          : 'There is nothing to practise yet.'}
      </h2>
      <p class="muted">
        {props.round.length > 0
          ? 'A skill that you missed comes back tomorrow. The others come back after a longer time.'
          : 'A skill joins the day’s practice once you have done half of its lessons, or one of its drills.'}
      </p>
      <div>
        <a href={href({ view: 'home' })}>Back to the course</a>
        <Show when={props.round.length > 0}>
          <button class="button" onClick={() => props.onAgain()}>
            Practise more
          </button>
        </Show>
      </div>
    </div>
  )
}
