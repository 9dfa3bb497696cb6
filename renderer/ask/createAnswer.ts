import { createEffect, createSignal, type Accessor } from 'solid-js'
import type { Api, Asked } from '../../main/api/types'
import { abortOnCleanup } from '../app/lifetime'
import { messageOf } from '../app/tutor'
import type { CompilerAnswer } from '../workbench/createBench'

export interface QuestionState {
  /** The answer, or else why there is none. While `pending`, it is the one before. */
  latest: Accessor<Asked | string | undefined>
  pending: Accessor<boolean>
}

/** Asks again whenever the question or the definitions change. */
export function createAnswer(
  api: Api,
  { snippet, checker }: Pick<CompilerAnswer, 'snippet' | 'checker'>,
  question: Accessor<string | undefined>,
): QuestionState {
  const [latest, setLatest] = createSignal<Asked | string>()
  const [pending, setPending] = createSignal(false)
  createEffect(() => {
    const asked = question()
    setPending(asked !== undefined)
    // The check of a keystroke goes first.
    if (asked === undefined || checker.pending()) return
    const signal = abortOnCleanup()
    void api
      .call('ask', { snippet: snippet(), question: asked }, { signal })
      .catch(messageOf)
      .then((result) => {
        if (signal.aborted) return
        setLatest(result)
        setPending(false)
      })
  })
  return { latest, pending }
}
