import { createEffect, Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import type { Task } from './createTask'

const icons = { busy: 'spinner', done: 'done', failed: 'warning' } as const

export function Outcome(props: { of: Task }): JSX.Element {
  let line!: HTMLParagraphElement
  createEffect(
    () => props.of.message() && !props.of.busy() && line.scrollIntoView({ block: 'nearest' }),
  )
  return (
    <p ref={line} class="teacher-outcome" role="status" data-tone={props.of.message()?.tone}>
      <Show when={props.of.message()}>
        {(message) => (
          <>
            <Icon name={icons[message().tone]} />
            <span>{message().text}</span>
          </>
        )}
      </Show>
    </p>
  )
}
