/** Short enough that a program still seems to print as it goes. */
const pauseMs = 50

export interface OutputBatches {
  add(text: string): void
  /** Sends what is still waiting. */
  end(): void
}

/**
 * Sends the first text at once, and after it at most one batch a pause. With a message for each
 * line, a loop that prints would bury the page, and the answer to Stop would wait behind them all.
 */
export function batchOutput(send: (text: string) => void): OutputBatches {
  let waiting = ''
  let pause: NodeJS.Timeout | undefined

  function sendWaiting(): void {
    const batch = waiting
    waiting = ''
    pause = batch ? setTimeout(sendWaiting, pauseMs) : undefined
    if (batch) send(batch)
  }

  return {
    add(text) {
      waiting += text
      if (!pause) sendWaiting()
    },
    end() {
      clearTimeout(pause)
      if (waiting) send(waiting)
    },
  }
}
