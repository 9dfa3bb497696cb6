import { Show, type JSX } from 'solid-js'
import type { BoardLearner, OpenExercise } from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { Inline } from '../../text/Inline'
import { Listing } from '../report/Listing'

/** What a learner has open, with what their own compiler says. `brief`: only the line of the error. */
export function LearnerCode(props: { learner: BoardLearner; brief?: boolean }): JSX.Element {
  const { lessons } = useTutor()
  const titleOf = (id: string): string => lessons.get(id)?.name ?? lessons.get(id)?.title ?? id
  const shown = ({ code, error }: OpenExercise): { code: string; marked: number[] } =>
    props.brief && error
      ? { code: code.split('\n')[error.line - 1]?.trim() ?? '', marked: [] }
      : { code, marked: error ? [error.line - 1] : [] }
  return (
    <>
      <Show when={props.learner.help?.note}>{(note) => <p class="help-note">“{note()}”</p>}</Show>
      <Show when={props.learner.exercise} fallback={<p class="muted">No exercise is open.</p>}>
        {(exercise) => (
          <>
            <Listing {...shown(exercise())}>
              <Inline text={titleOf(exercise().lesson)} />, Scala {exercise().scala}
            </Listing>
            <Show when={exercise().error} fallback={<p class="muted">No error is reported.</p>}>
              {(error) => (
                <>
                  <p>
                    Line {error().line}: <Inline text={error().plain ?? error().message} />
                  </p>
                  <Show when={error().plain && !props.brief}>
                    <pre class="compiler-words">{error().message}</pre>
                  </Show>
                </>
              )}
            </Show>
          </>
        )}
      </Show>
    </>
  )
}
