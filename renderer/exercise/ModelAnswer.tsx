import { createResource, createSignal, Match, Show, Switch, untrack, type JSX } from 'solid-js'
import type { Place } from '../../main/api/types'
import { messageOf, useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'

/** For a lesson that is done. Nothing is loaded until it is unfolded. */
export function ModelAnswer(props: {
  place: Place
  /** What is in the editor. It stands in where no passing answer is kept for this version. */
  code: string
  open: boolean
}): JSX.Element {
  const place = untrack(() => props.place)
  const { api, learner } = useTutor()
  const [unfolded, setUnfolded] = createSignal(false)
  const [loaded] = createResource(unfolded, async () => {
    const [{ AnswerDiff }, model] = await Promise.all([
      import('./AnswerDiff'),
      api.call('modelAnswer', place),
    ])
    return { AnswerDiff, model }
  })
  const passing = (): string | undefined =>
    learner
      .progressIn(place.lesson)
      .attempts.findLast(({ passed, scala }) => passed && scala === place.scala)?.code
  return (
    <details
      class="given solution"
      open={props.open}
      onToggle={({ currentTarget }) => setUnfolded(currentTarget.open)}
    >
      <summary>
        <Icon name="chevron" />
        Compare {passing() === undefined ? 'your code' : 'your last passing answer'} with the model
        answer
      </summary>
      <Show when={unfolded()}>
        <Switch fallback={<p class="muted">Loading…</p>}>
          <Match when={loaded.error as unknown}>
            {(error) => (
              <p role="alert">The model answer could not be shown. {messageOf(error())}</p>
            )}
          </Match>
          <Match when={loaded.latest} keyed>
            {({ AnswerDiff, model }) => (
              <AnswerDiff yours={passing() ?? props.code} model={model} />
            )}
          </Match>
        </Switch>
      </Show>
    </details>
  )
}
