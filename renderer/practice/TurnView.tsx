import { onMount, Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { DrillQuestion } from './DrillQuestion'
import type { Turn } from './turn'

type ShownTurn = Omit<Turn, 'wanted'>

/** A drill that counts towards mastery. The focus follows the learner: to the question, then to `next`. */
export function TurnView(props: { turn: ShownTurn; next: string; onNext(): void }): JSX.Element {
  function Next(): JSX.Element {
    let button!: HTMLButtonElement
    onMount(() => button.focus())
    return (
      <button ref={button} class="button primary" onClick={() => props.onNext()}>
        {props.next}
        <Icon name="forward" />
      </button>
    )
  }

  return (
    <Show when={props.turn.drill()} keyed fallback={<Waiting {...props} />}>
      {(drill) => (
        <DrillQuestion
          drill={drill}
          chosen={props.turn.chosen()}
          takesFocus
          onChoose={props.turn.choose}
        >
          <span class="drill-news" role="status">
            <Show when={props.turn.news()}>
              <span class="badge">
                <Icon name="done" />
                {props.turn.news()}
              </span>
            </Show>
          </span>
          <Show when={props.turn.chosen() !== undefined}>
            <Next />
          </Show>
        </DrillQuestion>
      )}
    </Show>
  )
}

function Waiting(props: { turn: ShownTurn; onNext(): void }): JSX.Element {
  return (
    <Show
      when={props.turn.failure()}
      fallback={
        <p class="drill-waiting muted" role="status">
          <Icon name="spinner" />
          The compiler is checking a new drill…
        </p>
      }
    >
      <Problem text={`The drill could not be made. ${props.turn.failure()}`} />
      <div class="drill-actions">
        <button class="button primary" onClick={() => props.turn.retry()}>
          Try again
        </button>
        <button class="button" onClick={() => props.onNext()}>
          Skip it
        </button>
      </div>
    </Show>
  )
}
