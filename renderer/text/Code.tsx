import { For, type JSX } from 'solid-js'
import { highlight } from '../editor/scala/language'

/** Highlighted Scala outside an editor. */
export function Code(props: { text: string }): JSX.Element {
  return (
    <code class="scala">
      <For each={highlight(props.text)}>
        {(piece) => <span class={piece.classes}>{piece.text}</span>}
      </For>
    </code>
  )
}
