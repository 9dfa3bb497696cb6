import { Show, type JSX } from 'solid-js'
import type { LessonSummary } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { count } from '../../main/shared/words'

/** How many of these lessons are done: as `2/7`, with a bar if asked, or in words beside one. */
export function DoneCount(props: {
  lessons: LessonSummary[]
  short?: boolean
  bar?: boolean
}): JSX.Element {
  const { learner } = useTutor()
  const done = (): number =>
    props.lessons.filter(({ id }) => learner.standing(id) === 'done').length
  const words = (): string => `${done()} of ${count(props.lessons.length, 'lesson')} done`
  return (
    <span
      class="tally"
      classList={{ untouched: done() === 0, complete: done() === props.lessons.length }}
    >
      <Show when={props.bar ?? !props.short}>
        <progress aria-hidden="true" value={done()} max={props.lessons.length} />
      </Show>
      <Show when={props.short}>
        <span aria-hidden="true">
          {done()}/{props.lessons.length}
        </span>
      </Show>
      <span classList={{ 'visually-hidden': props.short }}>{words()}</span>
    </span>
  )
}
