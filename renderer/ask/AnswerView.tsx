import { Show, type JSX } from 'solid-js'
import type { Asked, Span } from '../../main/api/types'
import { Problem } from '../controls/Problem'
import { StepsView } from '../explanation/ExplanationView'
import { StatusIcon } from '../explanation/StatusIcon'
import type { QuestionState } from './createAnswer'

export function AnswerView(props: {
  answer: QuestionState
  mark(span: Span | undefined): void
}): JSX.Element {
  function asked(): Asked | undefined {
    const latest = props.answer.latest()
    return typeof latest === 'string' ? undefined : latest
  }
  function refusal(): string | undefined {
    const latest = props.answer.latest()
    return typeof latest === 'string' ? latest : undefined
  }
  return (
    <section class="ask-answer" aria-label="Answer" aria-busy={props.answer.pending()}>
      <div role="status">
        <Show when={props.answer.pending() && !props.answer.latest()}>
          <p class="muted">Asking the compiler…</p>
        </Show>
        <Problem text={refusal()} isFeedback />
        <Show when={asked()}>
          {(shown) => (
            <p class="ask-verdict">
              <StatusIcon status={shown().root.status} />
              <strong>{shown().holds ? 'Yes' : 'No'}</strong>
              <code>{shown().question}</code>
              <span class="muted">Scala {shown().scala}</span>
            </p>
          )}
        </Show>
      </div>
      <Show when={asked()} keyed>
        {({ root }) => <StepsView root={root} mark={props.mark} />}
      </Show>
    </section>
  )
}
