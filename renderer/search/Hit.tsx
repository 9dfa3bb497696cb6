import { For, Show, type JSX } from 'solid-js'
import { Dynamic } from 'solid-js/web'
import type { SearchHit } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Inline } from '../text/Inline'

export function Hit(props: { hit: SearchHit }): JSX.Element {
  const { course } = useTutor()
  const chapter = (): string =>
    course.chapters.find(({ id }) => id === props.hit.chapter)?.title ?? ''
  return (
    <>
      <p class="hit-head">
        <b>
          <Inline text={props.hit.title} />
        </b>{' '}
        <span class="hit-place">
          {props.hit.kind === 'term' ? 'Glossary' : <Inline text={chapter()} />}
        </span>
      </p>
      <p class="hit-excerpt">
        <Show when={props.hit.teachesMessage}>
          <span class="hit-teaches">Teaches this message</span>{' '}
        </Show>
        <For each={props.hit.excerpt}>
          {({ text, code, marked }) => (
            <Dynamic component={marked ? 'mark' : 'span'} class={code ? 'as-code' : undefined}>
              {text}
            </Dynamic>
          )}
        </For>
      </p>
    </>
  )
}
