import { onCleanup } from 'solid-js'
import { pollGapMs } from '../../main/shared/classes'

/** Does `round` now and again after each pause, until its owner is cleaned up. It must not reject. */
export function poll(round: () => Promise<void>): void {
  let stopped = false
  let timer = setTimeout(() => void next())
  async function next(): Promise<void> {
    await round()
    if (!stopped) timer = setTimeout(() => void next(), pollGapMs)
  }
  onCleanup(() => {
    stopped = true
    clearTimeout(timer)
  })
}
