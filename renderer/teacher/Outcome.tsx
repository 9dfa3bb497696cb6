import { createEffect, createSignal, Show, type Accessor, type JSX } from 'solid-js'
import { messageOf } from '../app/tutor'
import { Icon } from '../controls/Icon'

interface Said {
  tone: 'busy' | 'done' | 'failed'
  text: string
}

/** One piece of work at a time, and the last word on it. */
export interface Task {
  said: Accessor<Said | undefined>
  busy(): boolean
  /** `work` tells how far it is with `say`, and resolves to its last word, if it has one. */
  run(work: (say: (text: string) => void) => Promise<string | void>): void
  clear(): void
}

export function createTask(): Task {
  const [said, setSaid] = createSignal<Said>()
  const busy = (): boolean => said()?.tone === 'busy'
  return {
    said,
    busy,
    run(work) {
      if (busy()) return
      work((text) => setSaid({ tone: 'busy', text })).then(
        (text) => setSaid(text ? { tone: 'done', text } : undefined),
        (error: unknown) => setSaid({ tone: 'failed', text: messageOf(error) }),
      )
    },
    clear: () => void (busy() || setSaid(undefined)),
  }
}

const icons = { busy: 'spinner', done: 'done', failed: 'warning' } as const

export function Outcome(props: { of: Task }): JSX.Element {
  let line!: HTMLParagraphElement
  createEffect(
    () => props.of.said() && !props.of.busy() && line.scrollIntoView({ block: 'nearest' }),
  )
  return (
    <p ref={line} class="teacher-outcome" role="status" data-tone={props.of.said()?.tone}>
      <Show when={props.of.said()}>
        {(said) => (
          <>
            <Icon name={icons[said().tone]} />
            <span>{said().text}</span>
          </>
        )}
      </Show>
    </p>
  )
}
