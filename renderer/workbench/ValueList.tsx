import { createSignal, For, Show, type JSX } from 'solid-js'
import type { LineValue } from '../../main/api/types'
import { describeValue } from '../../main/shared/values'
import { count } from '../../main/shared/words'

/** The values that stand beside the code, in full, where keys and screen readers reach them. */
export function ValueList(props: { values: LineValue[] }): JSX.Element {
  const [open, setOpen] = createSignal(false)
  return (
    <details class="value-list" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{count(props.values.length, 'value')} in full</summary>
      <Show when={open()}>
        <dl>
          <For each={props.values}>
            {(each) => (
              <>
                <dt>Line {each.line}</dt>
                <dd>{describeValue({ ...each, value: each.full ?? each.value })}</dd>
              </>
            )}
          </For>
        </dl>
      </Show>
    </details>
  )
}
