import { Show, type JSX } from 'solid-js'
import { Icon } from './Icon'

/** An error message, shown beside the control that failed. Without `text`, nothing is shown. */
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
