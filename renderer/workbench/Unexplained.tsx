import { Show, type JSX } from 'solid-js'
import type { Explainer } from '../../main/api/types'
import { Icon } from '../controls/Icon'

const subjects: Partial<Record<Explainer, string>> = {
  variance: 'subtyping and variance',
  implicits: 'the implicits',
  extractors: 'the patterns',
  desugaring: 'the shorthands',
  inference: 'where the types came from',
  definitions: 'the inferred types',
  plain: 'the messages',
  fixes: 'how to fix the errors',
}

/** Says which explanations are missing, so that their absence does not read as nothing to explain. */
export function Unexplained(props: { topics?: Explainer[] }): JSX.Element {
  return (
    <Show when={props.topics}>
      {(topics) => (
        <div class="remark trouble unexplained">
          <Icon name="warning" />
          <p>
            The tutor failed to explain{' '}
            {new Intl.ListFormat('en').format(topics().map((topic) => subjects[topic] ?? topic))} in
            this code. That is a fault in the tutor. The compiler’s answer is still right.
          </p>
        </div>
      )}
    </Show>
  )
}
