import { createSignal, type Accessor } from 'solid-js'
import { messageOf } from '../app/tutor'

export interface Action {
  busy: Accessor<boolean>
  /** Why the last run failed. */
  error: Accessor<string | undefined>
  /** Does nothing while an earlier run is under way. */
  run(work: () => Promise<unknown>): void
}

export function createAction(): Action {
  const [busy, setBusy] = createSignal(false)
  const [error, setError] = createSignal<string>()
  return {
    busy,
    error,
    run(work) {
      if (busy()) return
      setBusy(true)
      setError(undefined)
      void work()
        .catch((cause: unknown) => setError(messageOf(cause)))
        .finally(() => setBusy(false))
    },
  }
}
