import { batch, createSignal, onCleanup, type Accessor } from 'solid-js'
import { messageOf } from '../app/tutor'

/** A call that the learner starts, and that ends with its view. */
export interface CancellableRequest<Result> {
  pending: Accessor<boolean>
  answer: Accessor<Result | undefined>
  failure: Accessor<string | undefined>
  start(): void
  /** Drops the call that is under way, and its answer. */
  cancel(): void
}

export function createRequest<Result>(
  call: (signal: AbortSignal) => Promise<Result>,
): CancellableRequest<Result> {
  const [pending, setPending] = createSignal(false)
  const [result, setResult] = createSignal<{ answer?: Result; failure?: string }>({})
  let current: AbortController | undefined

  function cancel(): void {
    current?.abort()
    setPending(false)
  }

  async function start(): Promise<void> {
    current?.abort()
    const { signal } = (current = new AbortController())
    batch(() => {
      setResult({})
      setPending(true)
    })
    const ended = await call(signal).then(
      (answer) => ({ answer }),
      (error: unknown) => ({ failure: messageOf(error) }),
    )
    if (signal.aborted) return
    batch(() => {
      setResult(ended)
      setPending(false)
    })
  }

  onCleanup(() => current?.abort())
  return {
    pending,
    answer: () => result().answer,
    failure: () => result().failure,
    start: () => void start(),
    cancel,
  }
}
