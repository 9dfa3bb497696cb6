import { For, Show, type JSX } from 'solid-js'
import type { LessonSummary } from '../../main/api/types'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { withoutBackticks } from '../text/backticks'
import { Inline } from '../text/Inline'
import { LessonMarks } from './LessonMarks'
import { StandingIcon } from './StandingIcon'

/** Lessons, each with how far the learner is in it. */
export function LessonList(props: {
  lessons: LessonSummary[]
  current?: string
  /** Short names stand for the titles, where lessons have them. */
  compact?: boolean
  onOpen?(): void
}): JSX.Element {
  const { learner } = useTutor()
  return (
    <ol class="lesson-list">
      <For each={props.lessons}>
        {(lesson) => (
          <li>
            <a
              href={href({ view: 'lesson', id: lesson.id })}
              aria-current={lesson.id === props.current ? 'page' : undefined}
              title={props.compact && lesson.name ? withoutBackticks(lesson.title) : undefined}
              data-standing={learner.standing(lesson.id)}
              onClick={() => props.onOpen?.()}
            >
              <StandingIcon standing={learner.standing(lesson.id)} />
              <span>
                <Show when={props.compact && lesson.name} fallback={<Inline text={lesson.title} />}>
                  {lesson.name}
                  <span class="visually-hidden">: {withoutBackticks(lesson.title)}</span>
                </Show>
                <Show when={!props.compact}>
                  <LessonMarks lesson={lesson} named />
                </Show>
              </span>
            </a>
          </li>
        )}
      </For>
    </ol>
  )
}
