import { createSignal, type Accessor } from 'solid-js'
import { messageOf } from '../app/tutor'

interface TaskMessage {
  tone: 'busy' | 'done' | 'failed'
  text: string
}

/** Runs one piece of work at a time, and holds its latest message. */
export interface Task {
  message: Accessor<TaskMessage | undefined>
  busy(): boolean
  /** `work` reports its progress with `say`, and may resolve to a final message. */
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
