import type { JSX, ParentProps } from 'solid-js'
import { Icon } from './Icon'

/** A warning across the page. Its children are buttons. */
export function WarningBar(props: ParentProps<{ text: JSX.Element }>): JSX.Element {
  return (
    <div class="remark trouble" role="alert">
      <Icon name="warning" />
      <p>{props.text}</p>
      {props.children}
    </div>
  )
}
