// When the page gives back memory. Left alone, V8 lets the garbage of old results pile up by hundreds
// of megabytes. Freeing it stops the page for a few frames, so that waits for a pause in the work.
import type { ApiMessage } from '../api/messages'

export const memoryLimits = {
  /** Fewer results leave too little to free. */
  leastResults: 40,
  restMs: 2000,
  /** After this many results, memory is freed without waiting for a pause. */
  mostResults: 150,
}

/** Returns a listener for the page's messages. */
export function freeMemoryAfterWork(freeMemory: () => void): (message: ApiMessage) => void {
  let results = 0
  let rest: ReturnType<typeof setTimeout> | undefined
  const freeNow = (): void => {
    results = 0
    freeMemory()
  }
  return ({ kind }) => {
    // A program's output can come in thousands of tiny messages.
    if (kind !== 'result') return
    clearTimeout(rest)
    results++
    if (results >= memoryLimits.mostResults) freeNow()
    else if (results >= memoryLimits.leastResults) rest = setTimeout(freeNow, memoryLimits.restMs)
  }
}
