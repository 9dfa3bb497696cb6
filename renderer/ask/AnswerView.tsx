import { Show, type JSX } from 'solid-js'
import type { Asked, Explanation, Span } from '../../main/api/types'
import { Problem } from '../controls/Problem'
import { ExplanationView } from '../explanation/ExplanationView'
import { StatusIcon } from '../explanation/StepTree'
import type { Answer } from './createAnswer'

export function AnswerView(props: {
  answer: Answer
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
        {(shown) => (
          <ExplanationView
            explanation={explanationOf(shown)}
            mark={(span) => props.mark(span === nowhere ? undefined : span)}
          />
        )}
      </Show>
    </section>
  )
}

/** A question has no place in the code. */
const nowhere: Span = { from: 0, to: 0 }

/** This topic draws the arrows of any step that has them. */
function explanationOf({ root }: Asked): Explanation {
  return { topic: 'variance', line: 1, span: nowhere, root }
}
