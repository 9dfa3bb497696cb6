import { batch, createComputed, createSignal, on, type Accessor } from 'solid-js'
import type { Feedback, Input } from '../../main/api/types'
import { runAfterDelay } from '../app/lifetime'
import { messageOf } from '../app/tutor'

/** A keystroke is checked at once. Edits closer than this, as from a held key, wait for their end. */
const burstGapMs = 40

export interface Checker {
  /** The latest verdict. While `pending`, it is about earlier code. */
  feedback: Accessor<Feedback | undefined>
  pending: Accessor<boolean>
  /** Why the latest request got no verdict. */
  failure: Accessor<string | undefined>
  retry(): void
}

/** Checks each new request and cancels the one before. No request means not yet. */
export function createChecker(
  sendCheck: (input: Input<'check'>, signal: AbortSignal) => Promise<Feedback>,
  request: Accessor<Input<'check'> | undefined>,
): Checker {
  const [feedback, setFeedback] = createSignal<Feedback>()
  const [failure, setFailure] = createSignal<string>()
  const [pending, setPending] = createSignal(true)
  const [retries, setRetries] = createSignal(0)
  let editedAt = -Infinity

  async function check(input: Input<'check'>, signal: AbortSignal): Promise<void> {
    const answer = await sendCheck(input, signal).then(verdictOf, messageOf)
    if (signal.aborted) return
    batch(() => {
      setFeedback(typeof answer === 'string' ? undefined : answer)
      setFailure(typeof answer === 'string' ? answer : undefined)
      setPending(false)
    })
  }

  createComputed(
    on([request, retries], ([input], earlier) => {
      const before = earlier?.[0]?.snippet
      // A switch of version clears the feedback, so that it is never shown under the wrong
      // compiler.
      if (before?.scala !== input?.snippet.scala) setFeedback(undefined)
      setFailure(undefined)
      setPending(true)
      if (!input) return
      const typing = before && before.code !== input.snippet.code
      const inBurst = typing && performance.now() - editedAt < burstGapMs
      if (typing) editedAt = performance.now()
      runAfterDelay(inBurst ? burstGapMs : 0, (signal) => check(input, signal))
    }),
  )

  return { feedback, pending, failure, retry: () => setRetries((count) => count + 1) }
}

/** The feedback if it holds a verdict, and otherwise the reason why not. */
function verdictOf(feedback: Feedback): Feedback | string {
  if (feedback.outcome === 'accepted' || feedback.outcome === 'rejected') return feedback
  return feedback.reason ?? 'The check was interrupted.'
}
