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
  const [busy, setBusy] = createSignal(false)
  async function run(work: Parameters<Task['run']>[0]): Promise<void> {
    setBusy(true)
    setMessage(undefined)
    try {
      const text = await work((text) => setMessage({ tone: 'busy', text }))
      setMessage(text ? { tone: 'done', text } : undefined)
    } catch (error) {
      setMessage({ tone: 'failed', text: messageOf(error) })
    }
    setBusy(false)
  }
  return {
    message,
    busy,
    run: (work) => void (busy() || run(work)),
    clear: () => void (busy() || setMessage(undefined)),
  }
}
