import { For, type JSX } from 'solid-js'
import type { LessonSummary } from '../../main/api/types'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Inline } from '../text/Inline'
import { StandingIcon } from './StandingIcon'

/** Lessons, each with how far the learner is in it. */
export function LessonList(props: {
  lessons: LessonSummary[]
  current?: string
  onOpen?(): void
}): JSX.Element {
  const { learner } = useTutor()
  return (
    <ol class="lesson-list">
      <For each={props.lessons}>
        {({ id, title }) => (
          <li>
            <a
              href={href({ view: 'lesson', id })}
              aria-current={id === props.current ? 'page' : undefined}
              data-standing={learner.standing(id)}
              onClick={() => props.onOpen?.()}
            >
              <StandingIcon standing={learner.standing(id)} />
              <span>
                <Inline text={title} />
              </span>
            </a>
          </li>
        )}
      </For>
    </ol>
  )
}
