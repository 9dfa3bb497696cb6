import { createSignal, For, onCleanup, Show, untrack, type JSX } from 'solid-js'
import type { Prediction } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Prose } from '../text/Prose'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'

export interface QuestionProps {
  /** Fixed for the life of the question. */
  prediction: Prediction
  /** The lesson on show, if any. */
  lesson?: string
  chosen?: string
  /** The choice was made for another version, so it is not marked as wrong here. */
  judgedElsewhere?: boolean
  /** The right choice, once the compiler has said it. */
  answer?: string
  /** Shown with the answer. */
  outcome: string
  onChoose(choice: string): Promise<void>
}

/** Code and choices. The compiler is not even asked until the reader has committed to one. */
export function Question(props: QuestionProps): JSX.Element {
  const prediction = untrack(() => props.prediction)
  const { api, report } = useTutor()
  const committed = (): boolean => props.chosen !== undefined
  const answered = (): boolean => props.answer !== undefined
  const isWrong = (choice: string): boolean =>
    answered() && choice === props.chosen && choice !== props.answer && !props.judgedElsewhere
  const bench = createBench(api, {
    label: 'Code to predict',
    original: prediction.snippet,
    concealed: () => !committed(),
  })

  const [committing, setCommitting] = createSignal(false)
  let gone = false
  onCleanup(() => (gone = true))
  async function choose(choice: string): Promise<void> {
    if (committed() || committing()) return
    setCommitting(true)
    try {
      await props.onChoose(choice)
      if (prediction.asks === 'prints' && !gone) bench.run()
    } catch (error) {
      report('The prediction could not be checked.', error)
    }
    setCommitting(false)
  }

  return (
    <section class="prediction" aria-label="Prediction">
      <div>
        <h2 class="eyebrow">Predict</h2>
        <Prose html={prediction.question} />
      </div>
      <Workbench
        bench={bench}
        lesson={props.lesson}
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
                  right: choice === props.answer,
                  wrong: isWrong(choice),
                }}
                aria-pressed={choice === props.chosen}
                aria-disabled={committed()}
                onClick={() => void choose(choice)}
              >
                <Show when={choice === props.answer || isWrong(choice)}>
                  <Icon
                    name={choice === props.answer ? 'tick' : 'cross'}
                    label={choice === props.answer ? 'Right:' : 'Wrong:'}
                  />
                </Show>
                <span>{choice}</span>
              </button>
            )}
          </For>
          <p class="muted" role="status">
            <Show
              when={answered()}
              fallback={
                committing() || committed()
                  ? 'Asking the compiler…'
                  : 'Choose one to see the compiler’s answer.'
              }
            >
              <b>{props.outcome}</b>
              <Show when={bench.scala() !== prediction.snippet.scala}>
                {' '}
                The question is about Scala {prediction.snippet.scala}.
              </Show>
            </Show>
          </p>
        </div>
      </Workbench>
      <Show when={committed()}>
        <Prose class="prediction-reason" html={prediction.explanation} />
      </Show>
    </section>
  )
}
