import { createEffect, createResource, createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { LessonPage, Prediction, PredictionCounts } from '../../main/api/types'
import { messageOf, useTutor } from '../app/tutor'
import { poll } from '../class/poll'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { useTaughtClasses } from '../teacher/live/classes'
import { Prose } from '../text/Prose'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import type { Stepping } from './stepping'

/** The question, then how the class has answered, and only then the compiler's answer. */
export function PredictionSlide(props: {
  prediction: Prediction
  page: LessonPage
  stepping: Stepping
}): JSX.Element {
  const { prediction, page, stepping } = untrack(() => ({ ...props }))
  const { api } = useTutor()
  const classes = useTaughtClasses()
  const place = { lesson: page.id, prediction: prediction.id }
  const answerStep = (): number => (classes.current() ? 2 : 1)
  const revealed = (): boolean => stepping.step() >= answerStep()
  stepping.offer(answerStep)

  const [counts, setCounts] = createSignal<PredictionCounts>()
  createEffect(() => {
    const id = classes.current()?.id
    if (id === undefined) return
    const failed = (error: unknown): PredictionCounts => ({
      choices: {},
      of: 0,
      fault: messageOf(error),
    })
    poll(
      async () =>
        void setCounts(await api.call('predictionCounts', { id, ...place }).catch(failed)),
    )
  })
  /** Older profiles store a choice's text in place of its id. */
  const chosenBy = (index: number): number =>
    Object.entries(counts()?.choices ?? {})
      .filter(([id]) => id === prediction.choiceIds[index] || id === prediction.choices[index])
      .reduce((sum, [, amount]) => sum + amount, 0)
  const answered = (): number =>
    prediction.choices.map((_, index) => chosenBy(index)).reduce((sum, one) => sum + one, 0)

  const [asked] = createResource(revealed, () =>
    api.call('predictionAnswer', { ...place, scala: page.version }),
  )
  const answer = (): string | undefined =>
    revealed() && asked.state === 'ready' ? asked() : undefined
  const bench = createBench(api, {
    label: 'Code to predict',
    original: prediction.snippet,
    concealed: () => !revealed(),
  })
  createEffect(() => revealed() && prediction.asks === 'prints' && untrack(bench.run))

  return (
    <>
      <Prose html={prediction.question} />
      <Workbench
        bench={bench}
        givenOpen
        aside={
          <div class="side-pane choice-counts">
            <ul aria-label="Choices">
              <For each={prediction.choices}>
                {(choice, index) => (
                  <li
                    classList={{ right: choice === answer() }}
                    style={{
                      '--share': stepping.step() > 0 ? chosenBy(index()) / (answered() || 1) : 0,
                    }}
                  >
                    <Show when={choice === answer()}>
                      <Icon name="tick" label="Right:" />
                    </Show>
                    <span>{choice}</span>
                    <Show when={stepping.step() > 0 && counts()}>
                      <b>{chosenBy(index())}</b>
                    </Show>
                  </li>
                )}
              </For>
            </ul>
            <Show when={counts()}>
              {(known) => (
                <p class="muted" role="status">
                  {answered()} of {known().of} have answered in their own app.
                </p>
              )}
            </Show>
            <Problem text={asked.error ? messageOf(asked.error) : counts()?.fault} />
            <Show when={answer()}>
              <Prose html={prediction.explanation} />
            </Show>
          </div>
        }
      />
    </>
  )
}
