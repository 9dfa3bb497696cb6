import { createMemo, For, Show, untrack, type JSX } from 'solid-js'
import type { Exercise, ExerciseProgress, LessonPage, ScalaVersion } from '../../main/api/types'
import { isBegun, lastPassingCode, passedAt } from '../../main/shared/progress/exercises'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { ExerciseDesk } from './ExerciseDesk'
import './exercise.css'

/** A lesson's exercises, or the steps of its project. One is open at a time. */
export function ExerciseView(props: {
  page: LessonPage
  first: Exercise
  /** Default: the first exercise, or the first step that is not passed. */
  chosen?: string
  onChoose(exercise: string): void
  onVersion(scala: ScalaVersion): void
}): JSX.Element {
  const page = untrack(() => props.page)
  const { exercises, project } = page
  const { learner } = useTutor()
  const workIn = ({ id }: Exercise): ExerciseProgress =>
    learner.workIn({ lesson: page.id, exercise: id })
  const isPassed = (exercise: Exercise): boolean => passedAt(workIn(exercise)) !== undefined
  const opening = untrack(() => (project ? exercises.find((one) => !isPassed(one)) : undefined))
  const current = createMemo(
    () => exercises.find(({ id }) => id === props.chosen) ?? opening ?? exercises[0] ?? props.first,
  )
  const before = (): Exercise | undefined =>
    project ? exercises[exercises.indexOf(current()) - 1] : undefined
  /** The step before, while this step's starter would give its answer away. */
  const awaited = createMemo(() => {
    const step = before()
    const isOpen =
      !step || isPassed(step) || workIn(step).solutionSeenAt || isBegun(workIn(current()))
    return isOpen ? undefined : step
  })
  const carried = (): string | undefined => {
    const step = before()
    return step && lastPassingCode(workIn(step), page.version)
  }

  let heading!: HTMLHeadingElement
  function goTo(exercise: string): void {
    props.onChoose(exercise)
    heading.scrollIntoView()
    heading.focus()
  }

  function title(): string {
    const number = exercises.indexOf(current()) + 1
    const name = project ? `Step ${number} of ${exercises.length}` : 'Exercise'
    return current().title ? `${name}: ${current().title}` : name
  }

  return (
    <section class="exercise" aria-label="Exercise">
      <div class="section-head">
        <h2 ref={heading} tabindex="-1">
          {title()}
        </h2>
        <Show when={isPassed(current())}>
          <span class="badge">
            <Icon name="done" />
            Done
          </span>
        </Show>
        <Show when={exercises.length > 1}>
          <div class="version-switch" role="group" aria-label={project ? 'Steps' : 'Exercises'}>
            <div class="segments">
              <For each={exercises}>
                {(exercise, index) => (
                  <button
                    aria-pressed={exercise === current()}
                    onClick={() => props.onChoose(exercise.id)}
                  >
                    {project ? 'Step' : 'Exercise'} {index() + 1}
                    <Show when={isPassed(exercise)}>
                      <Icon name="tick" label="(done)" />
                    </Show>
                  </button>
                )}
              </For>
            </div>
          </div>
        </Show>
      </div>
      <Show when={awaited()}>
        {(step) => (
          <>
            <p>This step goes on from your answer to the step before, which is not passed yet.</p>
            <div class="grading-actions">
              <button class="button primary" onClick={() => goTo(step().id)}>
                Go to the step before
              </button>
              <button
                class="button"
                onClick={() => {
                  learner.skipStep({ lesson: page.id, exercise: step().id })
                  heading.focus()
                }}
              >
                Start from its model answer
              </button>
            </div>
          </>
        )}
      </Show>
      <Show when={!awaited() && current()} keyed>
        {(exercise) => (
          <ExerciseDesk
            page={page}
            exercise={exercise}
            carried={carried()}
            onVersion={props.onVersion}
            onChoose={goTo}
          />
        )}
      </Show>
    </section>
  )
}
