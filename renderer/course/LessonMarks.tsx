import { Show, type JSX } from 'solid-js'
import type { LessonSummary } from '../../main/api/types'
import { count } from '../../main/shared/words'
import './course.css'

const levels = { 1: 'First term', 2: 'Second year', 3: 'For experts' }

/** Whom a lesson is for, and how long it takes. `named` puts its short name first. */
export function LessonMarks(props: { lesson: LessonSummary; named?: boolean }): JSX.Element {
  const name = (): string | undefined => (props.named ? props.lesson.name : undefined)
  return (
    <Show when={name() ?? props.lesson.level ?? props.lesson.minutes ?? props.lesson.history}>
      <span class="lesson-marks">
        <Show when={name()}>
          <b>{name()}</b>{' '}
        </Show>
        <Show when={props.lesson.level}>
          {(level) => <span classList={{ special: level() === 3 }}>{levels[level()]}</span>}
        </Show>{' '}
        <Show when={props.lesson.history}>
          <span class="special">Scala 2’s history</span>{' '}
        </Show>
        <Show when={props.lesson.minutes}>
          {(minutes) => <span>{count(minutes(), 'minute')}</span>}
        </Show>
      </span>
    </Show>
  )
}
