import { Show, type JSX } from 'solid-js'
import { Inline } from '../text/Inline'
import { Icon } from './Icon'

/** An error message, shown beside the control that failed. Without `text`, nothing is shown. */
export function Problem(props: {
  text?: string
  id?: string
  /**
   * The text is the compiler's feedback, with code in backticks. It is no alert, because it may
   * change with each keystroke.
   */
  isFeedback?: boolean
}): JSX.Element {
  return (
    <Show when={props.text}>
      {(text) => (
        <p id={props.id} class="field-error" role={props.isFeedback ? undefined : 'alert'}>
          <Icon name="warning" />
          <span>{props.isFeedback ? <Inline text={text()} /> : text()}</span>
        </p>
      )}
    </Show>
  )
}
