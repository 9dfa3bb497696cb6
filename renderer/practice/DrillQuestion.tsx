import { createSignal, createUniqueId, For, onMount, Show, untrack, type JSX } from 'solid-js'
import type { Drill, Span } from '../../main/api/types'
import { skillOf } from '../../main/shared/skills'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import { StepsView } from '../explanation/ExplanationView'
import { openInPlayground } from '../playground/snippets'
import { Inline } from '../text/Inline'
import { DrillCode } from './DrillCode'
import './drill.css'

export interface DrillQuestionProps {
  /** Fixed for the life of the question. */
  drill: Drill
  chosen?: string
  /** The answer and its explanation are shown, and the choice is final. Default: once there is a choice. */
  revealed?: boolean
  /** The question takes the focus when it appears, so that the number keys work at once. */
  takesFocus?: boolean
  onChoose(choice: string): void
  /** They stand under the choices, such as a button for the next drill. */
  children?: JSX.Element
}

/** One drill with its choices, and then its explanation. It records nothing. */
export function DrillQuestion(props: DrillQuestionProps): JSX.Element {
  const drill = untrack(() => props.drill)
  const { learner, lessons } = useTutor()
  const [marked, setMarked] = createSignal<Span>()
  const revealed = (): boolean => props.revealed ?? props.chosen !== undefined
  const isRight = (choice?: string): boolean => revealed() && choice === drill.answer
  const isWrong = (choice: string): boolean =>
    revealed() && choice === props.chosen && choice !== drill.answer
  const headingId = createUniqueId()

  function choose(choice: string): void {
    if (!revealed()) props.onChoose(choice)
  }

  function chooseByNumber(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return
    // On some keyboards, such as French ones, the row of digits types other characters.
    const digit = /^\d$/.test(event.key) ? event.key : /^Digit(\d)$/.exec(event.code)?.[1]
    const choice = drill.choices[Number(digit) - 1]
    if (choice === undefined) return
    event.preventDefault()
    choose(choice)
  }

  function tryOut(): void {
    const { code, scala, skill } = drill
    openInPlayground(learner, { name: `Drill: ${skillOf(skill).name}`, code, scala })
  }

  let heading!: HTMLHeadingElement
  onMount(() => props.takesFocus && heading.focus())
  return (
    <section
      class="drill"
      aria-labelledby={headingId}
      tabindex="-1"
      data-scala={drill.scala}
      onKeyDown={chooseByNumber}
    >
      <div class="drill-asked">
        <h2 ref={heading} id={headingId} tabindex="-1">
          <Inline text={drill.question} />
        </h2>
        <DrillCode code={drill.code} marked={marked()} />
        <div class="drill-choices" role="group" aria-label="Your answer">
          <For each={drill.choices}>
            {(choice, index) => (
              <button
                class="button choice"
                classList={{ right: isRight(choice), wrong: isWrong(choice) }}
                aria-pressed={choice === props.chosen}
                aria-disabled={revealed()}
                aria-keyshortcuts={String(index() + 1)}
                onClick={() => choose(choice)}
              >
                <span class="key-caps">
                  <Show
                    when={isRight(choice) || isWrong(choice)}
                    fallback={<kbd aria-hidden="true">{index() + 1}</kbd>}
                  >
                    <Icon
                      name={isRight(choice) ? 'tick' : 'cross'}
                      label={isRight(choice) ? 'Right:' : 'Wrong:'}
                    />
                  </Show>
                </span>
                <span>
                  <Inline text={choice} />
                </span>
              </button>
            )}
          </For>
        </div>
        <div class="drill-actions">
          {props.children}
          <Show when={revealed()}>
            <button class="button" onClick={tryOut}>
              <Icon name="code" />
              Open in the playground
            </button>
          </Show>
        </div>
      </div>
      <div class="drill-answer">
        <div role="status">
          <Show when={revealed()}>
            <p class="drill-verdict" classList={{ wrong: !isRight(props.chosen) }}>
              <Show when={!isRight(props.chosen)} fallback="That is right.">
                {props.chosen !== undefined && 'That is not right. '}The answer is:{' '}
                <Inline text={drill.answer} />
              </Show>
            </p>
            <p class="drill-reason">
              <Inline text={drill.explanation.plain} />
            </p>
          </Show>
        </div>
        <Show
          when={revealed()}
          fallback={<p class="muted">Choose an answer, or press its number.</p>}
        >
          <For each={drill.explanation.steps}>
            {(root) => <StepsView root={root} mark={setMarked} />}
          </For>
          <Show when={lessons.get(drill.lesson ?? '')}>
            {(lesson) => (
              <p class="muted">
                Taught in: <LessonLink id={lesson().id} />
              </p>
            )}
          </Show>
        </Show>
      </div>
    </section>
  )
}
