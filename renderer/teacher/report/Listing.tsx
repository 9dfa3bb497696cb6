import { For, Show, type JSX } from 'solid-js'
import { Code } from '../../text/Code'

/** The children are its caption. `marked` are lines, from 0. */
export function Listing(props: {
  code: string
  marked?: number[]
  children: JSX.Element
}): JSX.Element {
  return (
    <figure class="report-listing">
      <figcaption>{props.children}</figcaption>
      <pre>
        <Show when={props.marked?.length} fallback={<Code text={props.code} />}>
          <For each={props.code.split('\n')}>
            {(line, index) => (
              <Show when={props.marked?.includes(index())} fallback={<Code text={`${line}\n`} />}>
                <mark>{`${line}\n`}</mark>
              </Show>
            )}
          </For>
        </Show>
      </pre>
    </figure>
  )
}
