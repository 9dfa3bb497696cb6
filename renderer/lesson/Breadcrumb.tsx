import { Show, type JSX } from 'solid-js'
import type { LessonSummary } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { breadcrumbOf } from '../course/tracks/following'
import { Inline } from '../text/Inline'

export function Breadcrumb(props: { lesson: LessonSummary }): JSX.Element {
  const tutor = useTutor()
  return (
    <Show when={breadcrumbOf(tutor, props.lesson)} keyed>
      {({ href, title, position }) => (
        <p class="crumb">
          <a href={href}>
            <Inline text={title} />
          </a>
          <span>{position}</span>
        </p>
      )}
    </Show>
  )
}
