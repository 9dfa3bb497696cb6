import { createComputed, createEffect, createSignal, on, type Accessor } from 'solid-js'
import type { Api, Explanation, Span } from '../../main/api/types'
import { abortOnCleanup } from '../app/lifetime'
import { messageOf } from '../app/tutor'
import type { CompilerAnswer } from './createCompilerAnswer'

/** The learner's question of why some code has its type. An edit ends it. */
export interface TypeQuestion {
  /** The explanation, or else what to say in its place. */
  answer: Accessor<Explanation | string | undefined>
  ask(span: Span): void
  close(): void
}

const nothingThere =
  'There is no expression with a type at the cursor. Put the cursor on a name or a call, and ask again.'

export function createTypeQuestion(
  api: Api,
  { snippet, checker }: Pick<CompilerAnswer, 'snippet' | 'checker'>,
): TypeQuestion {
  const [asked, setAsked] = createSignal<Span>()
  const [answer, setAnswer] = createSignal<Explanation | string>()
  const close = (): void => void setAsked(undefined)
  createComputed(on(snippet, close, { defer: true }))

  createEffect(() => {
    const span = asked()
    setAnswer(span && 'Asking the compiler…')
    // The editor finds spans by the feedback on show, so that must be for the same code.
    if (!span || checker.pending()) return
    const signal = abortOnCleanup()
    void api
      .call('whyType', { snippet: snippet(), span }, { signal })
      .then((explanation) => explanation ?? nothingThere, messageOf)
      .then((result) => signal.aborted || setAnswer(result))
  })

  return { answer, ask: (span) => void setAsked(span), close }
}
