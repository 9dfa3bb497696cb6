import { createSignal, For, onMount, Show, untrack, type JSX } from 'solid-js'
import type { LessonPage, Prediction, PredictionRecord } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Prose } from '../text/Prose'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'

/** The compiler is not even asked until the reader has committed to a choice. */
export function PredictionView(props: { prediction: Prediction; page: LessonPage }): JSX.Element {
  const { prediction, page } = untrack(() => ({ ...props }))
  const { api, learner, report } = useTutor()
  const record = (): PredictionRecord | undefined =>
    learner.progressIn(page.id).predictions[prediction.id]
  const [answer, setAnswer] = createSignal<string>()
  const [committing, setCommitting] = createSignal(false)
  const bench = createBench(api, {
    label: 'Code to predict',
    original: prediction.snippet,
    concealed: () => !record(),
  })

  async function commit(choice: string): Promise<void> {
    setCommitting(true)
    try {
      setAnswer(
        await learner.predict({
          lesson: page.id,
          scala: page.version,
          prediction: prediction.id,
          choice,
        }),
      )
    } catch (error) {
      report('The prediction could not be checked.', error)
    }
    setCommitting(false)
  }

  async function choose(choice: string): Promise<void> {
    if (record() || committing()) return
    await commit(choice)
    if (prediction.asks === 'prints') bench.run()
  }

  // Committing again changes nothing, and tells the answer for this version.
  onMount(() => {
    const earlier = record()?.choice
    if (earlier !== undefined)
      void commit(prediction.choices.includes(earlier) ? earlier : (prediction.choices[0] ?? ''))
  })

  function outcome(): string {
    const { choice = '', right } = record() ?? {}
    if (!prediction.choices.includes(choice) || right !== (choice === answer()))
      return 'You made your prediction for another version.'
    return right ? 'You predicted it.' : 'Not what you predicted.'
  }

  return (
    <section class="prediction" aria-label="Prediction">
      <div>
        <h2 class="eyebrow">Predict</h2>
        <Prose html={prediction.question} />
      </div>
      <Workbench
        bench={bench}
        lesson={page.id}
        show={prediction.show}
        invitesRun={prediction.asks === 'prints'}
        givenOpen
      >
        <div
          class="choices"
          classList={{ outputs: prediction.asks === 'prints' }}
          role="group"
          aria-label="Your prediction"
        >
          <For each={prediction.choices}>
            {(choice) => (
              <button
                class="button choice"
                classList={{
                  right: choice === answer(),
                  wrong: answer() !== undefined && choice !== answer(),
                }}
                aria-pressed={choice === record()?.choice}
                aria-disabled={record() !== undefined}
                onClick={() => void choose(choice)}
              >
                <Show
                  when={
                    answer() !== undefined && (choice === answer() || choice === record()?.choice)
                  }
                >
                  <Icon
                    name={choice === answer() ? 'tick' : 'cross'}
                    label={choice === answer() ? 'Right:' : 'Wrong:'}
                  />
                </Show>
                <span>{choice}</span>
              </button>
            )}
          </For>
          <p class="muted" role="status">
            <Show when={answer() !== undefined} fallback="Choose one to see the compiler’s answer.">
              <b>{outcome()}</b>
            </Show>
          </p>
        </div>
      </Workbench>
      <Show when={record()}>
        <Prose class="prediction-reason" html={prediction.explanation} />
      </Show>
    </section>
  )
}
