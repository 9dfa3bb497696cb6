import { createResource, createSignal, Match, Show, Switch, untrack, type JSX } from 'solid-js'
import type { ExercisePlace } from '../../main/api/types'
import { lastPassingCode } from '../../main/shared/progress/exercises'
import { messageOf, useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'

/** For an exercise that is passed. Nothing is loaded until it is unfolded. */
export function ModelAnswer(props: {
  place: ExercisePlace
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
  const passing = (): string | undefined => lastPassingCode(learner.workIn(place), place.scala)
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
