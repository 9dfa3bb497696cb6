import { Show, type JSX } from 'solid-js'
import type { Term } from '../../main/api/types'
import { LessonLink } from '../course/LessonLink'
import { Prose } from './Prose'

export function TermDefinition(props: { term: Term }): JSX.Element {
  return (
    <>
      <Prose html={props.term.definition} />
      <Show when={props.term.lesson}>
        {(id) => (
          <p class="muted">
            Lesson: <LessonLink id={id()} />
          </p>
        )}
      </Show>
    </>
  )
}
