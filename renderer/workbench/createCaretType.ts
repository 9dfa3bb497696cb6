import { createEffect, createSignal, type Accessor } from 'solid-js'
import type { Api, Snippet } from '../../main/api/types'
import { runAfterDelay } from '../app/lifetime'

const caretPauseMs = 250

/** The type at the caret, once the caret has stopped there and the compiler has answered. */
export function createCaretType(
  api: Api,
  snippet: Accessor<Snippet>,
  caret: Accessor<number | undefined>,
): Accessor<string | undefined> {
  const [type, setType] = createSignal<string>()
  createEffect(() => {
    const offset = caret()
    setType(undefined)
    if (offset === undefined) return
    const input = { snippet: snippet(), offset }
    async function ask(signal: AbortSignal): Promise<void> {
      // A compiler that cannot answer is reported by the check, which sends it the same code.
      const hover = await api.call('hover', input, { signal }).catch(() => null)
      if (!signal.aborted) setType(hover?.text)
    }
    runAfterDelay(caretPauseMs, ask)
  })
  return type
}
