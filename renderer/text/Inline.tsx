import { For, type JSX } from 'solid-js'
import { splitBackticks } from './backticks'

/** Plain text with code in backticks. */
export function Inline(props: { text: string }): JSX.Element {
  return (
    <For each={splitBackticks(props.text)}>
      {(run) => (run.code ? <code>{run.text}</code> : run.text)}
    </For>
  )
}
