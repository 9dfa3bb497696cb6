import { Show, type JSX } from 'solid-js'
import type { Explanation } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import type { Editor } from '../editor/createEditor'
import { ExplanationView } from './ExplanationView'

export interface TypeAnswerProps {
  /** The explanation, or else what to say in its place. */
  answer: Explanation | string
  editor: Editor
  onClose(): void
}

/** Why the code that the learner pointed at has its type. */
export function TypeAnswer(props: TypeAnswerProps): JSX.Element {
  const explanation = (): Explanation | undefined =>
    typeof props.answer === 'string' ? undefined : props.answer
  const said = (): string =>
    typeof props.answer === 'string' ? props.answer : props.answer.root.claim
  return (
    <div class="type-answer" role="group" aria-label="Why this type">
      <div class="type-answer-head">
        <p class="eyebrow">Why this type</p>
        <button class="tool" aria-label="Close" title="Close" onClick={() => props.onClose()}>
          <Icon name="cross" />
        </button>
      </div>
      <p role="status" class={explanation() ? 'visually-hidden' : 'muted'}>
        {said()}
      </p>
      <Show when={explanation()} keyed>
        {(shown) => <ExplanationView explanation={shown} mark={props.editor.reveal} />}
      </Show>
    </div>
  )
}
