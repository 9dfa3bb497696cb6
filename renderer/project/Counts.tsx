import { For, Show, type JSX } from 'solid-js'
import type { ExplainedDiagnostic } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { count } from '../../main/shared/words'

/** How many errors and warnings there are. */
export function Counts(props: { of: ExplainedDiagnostic[] }): JSX.Element {
  return (
    <For each={['error', 'warning'] as const}>
      {(severity) => (
        <Show when={props.of.filter((each) => each.severity === severity).length}>
          {(amount) => (
            <span class={`problem-count ${severity}`} title={count(amount(), severity)}>
              <Icon name={severity} />
              <span aria-hidden="true">{amount()}</span>
              <span class="visually-hidden">{count(amount(), severity)}</span>
            </span>
          )}
        </Show>
      )}
    </For>
  )
}
