import { createEffect, createSignal, Show, type Accessor, type JSX } from 'solid-js'
import { messageOf } from '../app/tutor'
import { Icon } from '../controls/Icon'

interface TaskMessage {
  tone: 'busy' | 'done' | 'failed'
  text: string
}

/** One piece of work at a time, and the last word on it. */
export interface Task {
  message: Accessor<TaskMessage | undefined>
  busy(): boolean
  /** `work` tells how far it is with `say`, and resolves to its last word, if it has one. */
  run(work: (say: (text: string) => void) => Promise<string | void>): void
  clear(): void
}

export function createTask(): Task {
  const [message, setMessage] = createSignal<TaskMessage>()
  const busy = (): boolean => message()?.tone === 'busy'
  return {
    message,
    busy,
    run(work) {
      if (busy()) return
      work((text) => setMessage({ tone: 'busy', text })).then(
        (text) => setMessage(text ? { tone: 'done', text } : undefined),
        (error: unknown) => setMessage({ tone: 'failed', text: messageOf(error) }),
      )
    },
    clear: () => void (busy() || setMessage(undefined)),
  }
}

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
