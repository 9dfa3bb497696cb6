// When the page gives back memory. Left alone, V8 lets the garbage of old results pile up by hundreds
// of megabytes. Tidying stops the page for a few frames, so it prefers a rest in the work.
import type { ApiMessage } from '../api/messages'

export const tidying = {
  /** Fewer results leave too little to free. */
  worthAfter: 40,
  restMs: 2000,
  /** For a learner who never rests. */
  dueAfter: 150,
}

/** Returns a listener for the page's messages. */
export function tidyAfterWork(tidy: () => void): (message: ApiMessage) => void {
  let results = 0
  let rest: ReturnType<typeof setTimeout> | undefined
  const tidyNow = (): void => {
    results = 0
    tidy()
  }
  return ({ kind }) => {
    // A program's output can come in thousands of tiny messages.
    if (kind !== 'result') return
    clearTimeout(rest)
    results++
    if (results >= tidying.dueAfter) tidyNow()
    else if (results >= tidying.worthAfter) rest = setTimeout(tidyNow, tidying.restMs)
  }
}
