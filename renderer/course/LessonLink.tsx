import type { JSX } from 'solid-js'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Inline } from '../text/Inline'

export function LessonLink(props: { id: string }): JSX.Element {
  const { lessons } = useTutor()
  return (
    <a href={href({ view: 'lesson', id: props.id })}>
      <Inline text={lessons.get(props.id)?.title ?? props.id} />
    </a>
  )
}
