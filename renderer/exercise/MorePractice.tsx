import { createMemo, Show, type JSX } from 'solid-js'
import type { Exercise, LessonPage } from '../../main/api/types'
import { passedAt } from '../../main/shared/progress/exercises'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import { practiceFor, type Practice } from './next-practice'

/** What to do after a pass or a worked solution: the next step, another exercise, or drills. */
export function MorePractice(props: {
  page: LessonPage
  after: string
  passed?: boolean
  onChoose(exercise: string): void
}): JSX.Element {
  const { learner, lessons } = useTutor()
  const isOwn = ({ lesson }: Practice): boolean => lesson.id === props.page.id
  const nextStep = (): Exercise | undefined => {
    const { project, exercises } = props.page
    return project ? exercises[exercises.findIndex(({ id }) => id === props.after) + 1] : undefined
  }
  const practice = createMemo(() => {
    const found = practiceFor(
      props.page.id,
      lessons,
      (lesson, exercise) =>
        !(lesson === props.page.id && exercise === props.after) &&
        !passedAt(learner.workIn({ lesson, exercise })),
    )
    // A learner who has passed is not sent back to an earlier lesson.
    return found && (isOwn(found) || !props.passed) ? found : undefined
  })

  return (
    <div class="more-practice">
      <Show when={!props.passed}>
        <p>
          Close the solution and write it yourself.
          <Show when={practice()} keyed>
            {(found) =>
              isOwn(found) ? (
                ' Then try the same idea on other code.'
              ) : (
                <>
                  {' '}
                  You can also practise a lesson that this one builds on:{' '}
                  <LessonLink id={found.lesson.id} />
                </>
              )
            }
          </Show>
        </p>
      </Show>
      <Show when={props.passed && nextStep()}>
        {(step) => (
          <button class="button primary" onClick={() => props.onChoose(step().id)}>
            Next step
            <Icon name="forward" />
          </button>
        )}
      </Show>
      <Show when={practice()} keyed>
        {(found) => (
          <>
            <Show when={found.exercise} keyed>
              {(exercise) =>
                isOwn(found) ? (
                  <button class="button" onClick={() => props.onChoose(exercise)}>
                    Another exercise
                  </button>
                ) : (
                  <a class="button" href={href({ view: 'lesson', id: found.lesson.id, exercise })}>
                    An exercise on that
                  </a>
                )
              }
            </Show>
            <Show when={found.skill} keyed>
              {({ id, name }) => (
                <a class="button" href={href({ view: 'practice', id })}>
                  Drills: {name}
                </a>
              )}
            </Show>
          </>
        )}
      </Show>
    </div>
  )
}
