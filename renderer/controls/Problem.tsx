import { Show, type JSX } from 'solid-js'
import { Icon } from './Icon'

/** Why something failed, beside what was tried. Without `text` it is nothing. */
export function Problem(props: { text?: string; id?: string }): JSX.Element {
  return (
    <Show when={props.text}>
      <p id={props.id} class="field-error" role="alert">
        <Icon name="warning" />
        {props.text}
      </p>
    </Show>
  )
}
