import { createMemo, createSignal, For, onCleanup, Show, type JSX } from 'solid-js'
import type { Replay, Span } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { StatusIcon } from '../explanation/StatusIcon'
import { Inline } from '../text/Inline'
import './stepper.css'

export interface MatchStepperProps {
  /** Fixed for the life of the stepper. */
  replay: Replay
  /** The code has changed since the run, so its places no longer hold. */
  stale: boolean
  mark(span: Span | undefined): void
}

/** Goes through what the matches of the last run did, and marks the code of each moment. */
export function MatchStepper(props: MatchStepperProps): JSX.Element {
  const places = createMemo(() =>
    props.replay.evaluations.flatMap((evaluation, index) =>
      evaluation.moments.map((moment, step) => ({ evaluation, index, moment, step })),
    ),
  )
  const [position, setPosition] = createSignal(0)
  const here = createMemo(() => places()[position()])
  const longest = (): number =>
    Math.max(...props.replay.evaluations.map(({ moments }) => moments.length))
  let marking = false
  let stepper!: HTMLDivElement

  function goTo(target: number): void {
    setPosition(Math.max(0, Math.min(target, places().length - 1)))
    marking = !props.stale
    props.mark(marking ? here()?.moment.span : undefined)
    stepper.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' })
    stepper.scrollIntoView({ block: 'nearest' })
  }
  onCleanup(() => marking && props.mark(undefined))

  function onKeyDown(event: KeyboardEvent): void {
    const targets: Record<string, number> = {
      ArrowLeft: position() - 1,
      ArrowRight: position() + 1,
      Home: 0,
      End: Infinity,
    }
    const target = targets[event.key]
    if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    goTo(target)
  }

  return (
    <>
      <Show when={props.replay.unavailable}>
        <p class="reason">No trace of the matches is available for this code. It ran as usual.</p>
      </Show>
      <Show when={here()}>
        {(place) => (
          <div ref={stepper} class="stepper" role="group" aria-label="Step through the matches">
            <div class="stepper-controls">
              <span class="eyebrow">Matches</span>
              <select
                aria-label="Evaluation"
                onChange={({ currentTarget }) =>
                  goTo(places().findIndex(({ index }) => index === currentTarget.selectedIndex))
                }
              >
                <For each={props.replay.evaluations}>
                  {({ line, value }, index) => (
                    <option selected={index() === place().index}>
                      {index() + 1} of {props.replay.evaluations.length} · line {line} · {value}
                    </option>
                  )}
                </For>
              </select>
              {/* Not `disabled`, which would drop the keyboard's focus at either end. */}
              <button
                class="tool"
                data-repeats
                aria-disabled={position() === 0}
                onClick={() => goTo(position() - 1)}
                onKeyDown={onKeyDown}
              >
                <Icon name="back" />
                Previous
              </button>
              <button
                class="tool"
                data-repeats
                aria-disabled={position() === places().length - 1}
                onClick={() => goTo(position() + 1)}
                onKeyDown={onKeyDown}
              >
                Next
                <Icon name="forward" />
              </button>
            </div>
            <ol
              class="moments"
              style={{ '--steps': longest() }}
              tabindex="0"
              aria-label={place().evaluation.title}
              aria-live="polite"
            >
              <For each={place().evaluation.moments.slice(0, place().step + 1)}>
                {(moment) => (
                  <li aria-current={moment === place().moment ? 'step' : undefined}>
                    <StatusIcon status={moment.status} />
                    <div>
                      <span class="claim">{moment.claim}</span>
                      <p class="why">
                        <Inline text={moment.why} />
                      </p>
                    </div>
                  </li>
                )}
              </For>
            </ol>
            <p class="stepper-count">
              Step {place().step + 1} of {place().evaluation.moments.length}
              {props.replay.cut && '. Only the first evaluations were recorded.'}
            </p>
          </div>
        )}
      </Show>
    </>
  )
}
